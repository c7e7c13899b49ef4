import { spawnSync } from 'node:child_process';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { listen } from './loopback';
import type { Box } from './sandbox';

export interface Pull {
  /** The repo that it is opened in, and the one that its branch is in, each as OWNER/NAME. */
  repo: string;
  headRepo: string;
  number: number;
  url: string;
  state: 'OPEN' | 'CLOSED' | 'MERGED';
  headRefName: string;
  baseRefName: string;
  title: string;
  body: string;
  isDraft: boolean;
  headRefOid?: string | undefined;
  mergeCommit?: { oid: string };
  mergedAt?: string;
  reviewDecision?: string;
  latestReviews?: { nodes: { state: string }[] };
  checks?: object[];
}

type Answer = [status: number, body: object];
type Variables = Record<string, string> & { input: Record<string, string>; state?: string[] };

/** gh speaks plain HTTP to this host, so a loopback proxy can answer for it. */
const HOST = 'github.localhost';
const TOKEN = 'token-for-the-loopback-server';

/** Whether to skip the tests that need gh. In CI nothing is skipped, so a missing gh fails. */
export const lacksGh = !process.env.CI && spawnSync('gh', ['--version']).status !== 0;

/** Points a sandbox's real gh and git at a loopback GitHub. The box's remotes belong to `team`. */
export async function fakeGitHub(box: Box): Promise<GitHub> {
  const github = new GitHub(box);
  const server = createServer(async (incoming, response) => {
    const { method = '', url = '', headers } = incoming;
    const input = JSON.parse((await text(incoming)) || '{}');
    const [status, body] =
      headers.authorization === `token ${TOKEN}`
        ? await github.answer(method, new URL(url).pathname, input)
        : [401, { message: 'Bad credentials' }];
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
  const proxy = await listen(server);
  Object.assign(box.env, { GH_HOST: HOST, GH_TOKEN: TOKEN, HTTP_PROXY: proxy, HTTPS_PROXY: proxy });
  for (const start of [`https://${HOST}/`, `https://${HOST}/team/`])
    box.git('.', 'config', '--global', '--add', `url.${box.top}/remotes/.insteadOf`, start);
  return github;
}

export class GitHub {
  readonly pulls: Pull[] = [];
  /** Maps a fork to its parent. */
  readonly parents = new Map<string, string>();
  /** Maps a repo's old name, which still works, to its new one. */
  readonly newNames = new Map<string, string>();
  /** Called after each change, before gh hears of it. It may return an answer to give instead. */
  onChange: (pull: Pull) => Promise<Answer | undefined> | Answer | undefined = () => undefined;
  /** If set, the message with which every new pull request is refused. */
  refusal: string | undefined;

  constructor(private readonly box: Box) {}

  url(repo: string): string {
    return `https://${HOST}/${repo}.git`;
  }

  /** Copies a repo to another owner, and gives the copy's URL. */
  copy(repo: string, to: string, { isFork = true } = {}): string {
    this.box.git('.', 'clone', '-q', '--bare', this.folder(repo), this.folder(to));
    if (isFork) this.parents.set(to, repo);
    return this.url(to);
  }

  add(fields: Pick<Pull, 'repo' | 'headRefName'> & Partial<Pull>): Pull {
    const { repo } = fields;
    const number = this.pulls.filter((each) => each.repo === repo).length + 1;
    const url = `https://${HOST}/${repo}/pull/${number}`;
    const usual = {
      state: 'OPEN',
      baseRefName: 'main',
      title: '',
      body: '',
      isDraft: false,
    } as const;
    const pull = { ...usual, headRepo: repo, number, url, ...fields };
    this.pulls.push(pull);
    return pull;
  }

  /** Squashes a pull request under its title alone, and deletes its branch. */
  squash(pull: Pull): void {
    const git = (...args: string[]): string => this.box.git(this.folder(pull.repo), ...args);
    const { baseRefName: base, headRefName: head } = pull;
    const tree = git('merge-tree', '--write-tree', base, head);
    const oid = git('commit-tree', tree, '-p', base, '-m', `${pull.title} (#${pull.number})`);
    Object.assign(pull, {
      state: 'MERGED',
      mergeCommit: { oid },
      headRefOid: git('rev-parse', head),
    });
    pull.mergedAt = new Date().toISOString();
    git('update-ref', `refs/pull/${pull.number}/head`, head);
    git('branch', '-f', base, oid);
    git('branch', '-D', head);
  }

  async answer(method: string, path: string, input: Record<string, unknown>): Promise<Answer> {
    if (path === '/graphql') return this.graphql(String(input.query), input.variables as Variables);
    const [, repo = '', number] = /^\/repos\/([^/]+\/[^/]+)(?:\/pulls\/(\d+))?$/.exec(path) ?? [];
    const pull = this.pulls.find((each) => each.repo === repo && each.number === Number(number));
    if (method === 'PATCH' && pull)
      return (await this.onChange(Object.assign(pull, input))) ?? [200, {}];
    if (method !== 'GET' || number || !this.has(repo)) return [404, { message: 'Not Found' }];
    const parent = this.parents.get(repo);
    const named = (name: string): object => ({ full_name: this.newNames.get(name) ?? name });
    return [200, { ...named(repo), ...(parent && { parent: named(parent) }) }];
  }

  private async graphql(query: string, variables: Variables): Promise<Answer> {
    const refuse = (message: string): Answer => [200, { errors: [{ message }] }];
    if (query.includes('projectCards')) return refuse('Projects (classic) is being deprecated');
    if (query.includes('createPullRequest')) {
      const { repositoryId: repo = '', headRefName: label = '', draft, ...rest } = variables.input;
      const [headRefName = '', owner] = label.split(':').reverse();
      const headRepo = owner ? repo.replace(/^[^/]+/, owner) : repo;
      if (this.refusal) return refuse(this.refusal);
      if (owner && this.parents.get(headRepo) !== repo) return refuse('Head repository is no fork');
      if (!this.tip(headRepo, headRefName)) return refuse('Head ref must be a branch');
      if (!this.tip(repo, rest.baseRefName ?? '')) return refuse('Base ref must be a branch');
      const pull = this.add({ ...rest, repo, headRepo, headRefName, isDraft: Boolean(draft) });
      const data = { createPullRequest: { pullRequest: { id: pull.url, url: pull.url } } };
      return (await this.onChange(pull)) ?? [200, { data }];
    }
    const { owner, name = variables.repo, headRefName = variables.headBranch } = variables;
    const repo = `${owner}/${name}`;
    if (!this.has(repo))
      return refuse(`Could not resolve to a Repository with the name '${repo}'.`);
    const states = variables.state ?? variables.states ?? ['OPEN', 'CLOSED', 'MERGED'];
    const nodes = this.pulls
      .filter((each) => each.repo === repo && each.headRefName === headRefName)
      .filter(({ state }) => states.includes(state))
      .map((pull) => this.nodeOf(pull))
      .reverse();
    const repository = {
      id: repo,
      name,
      owner: { login: owner },
      defaultBranchRef: { name: 'main' },
    };
    return [200, { data: { repository: { ...repository, pullRequests: { nodes } } } }];
  }

  private nodeOf(pull: Pull): object {
    const { repo, headRepo, headRefName, checks } = pull;
    const statusCheckRollup = checks && { contexts: { nodes: checks } };
    return {
      headRefOid: this.tip(headRepo, headRefName),
      ...pull,
      isCrossRepository: headRepo !== repo,
      headRepositoryOwner: { login: headRepo.split('/')[0] },
      statusCheckRollup: { nodes: [{ commit: { statusCheckRollup } }] },
    };
  }

  private folder(repo: string): string {
    return `${this.box.top}/remotes/${repo.replace(/^team\//, '')}.git`;
  }

  private has(repo: string): boolean {
    return this.box.exists(this.folder(repo));
  }

  private tip(repo: string, branch: string): string {
    const format = '--format=%(objectname)';
    return this.box.git(this.folder(repo), 'for-each-ref', format, `refs/heads/${branch}`);
  }
}
