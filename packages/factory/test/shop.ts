import { fakeGitHub, sandbox } from '@super-repo/testing';

/**
 * Two cloned repos. web's check passes only if its `v` is the same as api's, beside it. If pull
 * requests are shipped, the repos are on `box.github`.
 */
export async function shop(factory = {}, items = { bump: '' }) {
  const box = sandbox(
    Object.fromEntries(
      Object.entries(items).map(([slug, more]) => [
        `tasks/${slug}.md`,
        `---\ntitle: Do ${slug}\n${more}\n---\nThe body.\n`,
      ]),
    ),
  );
  const github = factory.ship === 'pr' ? await fakeGitHub(box) : undefined;
  const remote = (name) => {
    const path = box.remote(name, { v: '1' });
    return github?.url(`team/${name}`) ?? path;
  };
  const repos = [
    {
      name: 'web',
      url: remote('web'),
      dependsOn: ['api'],
      checks: 'cmp v ../api/v',
    },
    { name: 'api', url: remote('api') },
  ];
  box.write({ 'super.config.json': { repos, factory: { checks: 'test -s v', ...factory } } });
  await box.out('super pull');
  return Object.assign(box, { github });
}

export const BUMP = { command: 'printf 2 | tee api/v web/v' };
export const write = (path, content) => ['write', { path, content }];
export const finish = (summary = 'Done.') => ['finish', { summary }];
export const DONE = { call: [finish()] };
export const BUMPS = { call: [write('api/v', '2'), write('web/v', '2')] };

/** The blocks of a request's last message, and the text of each. */
export const results = (request) => request.messages.at(-1).content;
export const told = (request) => results(request).map(({ content, text }) => content ?? text);

/** The branches of a remote, and its pull requests in a line each. */
export const branchesOf = (box, name) =>
  box.git(`../remotes/${name}.git`, 'branch', '--format=%(refname:short)').split('\n');
export const pullsOf = ({ github }) =>
  github.pulls.map(
    ({ repo, headRepo, headRefName, baseRefName }) =>
      `${headRepo}:${headRefName} -> ${repo}:${baseRefName}`,
  );

export async function outcome(box, flags = '') {
  const { code, stdout, stderr } = await box.run(`super factory run --json ${flags}`);
  if (!stdout) throw new Error(stderr);
  const result = JSON.parse(stdout);
  return `${code} ${result.outcome} ${result.items.map(({ slug, status }) => `${slug}:${status}`).join(' ')}`.trim();
}
