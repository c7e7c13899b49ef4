import { Git } from '@super-repo/git';
import type { Range } from './range';

export interface RangeFlags {
  from?: string | undefined;
  to?: string | undefined;
  last?: boolean | undefined;
  fromLastTag?: boolean | undefined;
}

const BRANCHES = ['refs/heads', 'refs/remotes'];

export async function chooseRange({ from, to = 'HEAD', last }: RangeFlags): Promise<Range> {
  if (last) return { name: 'the last commit', revisions: ['HEAD'], isSingle: true };
  if (from === undefined) return sinceLastTag(Git.here(), to);
  // CI services and pre-push hooks give zeros as the start of a branch that is new.
  if (/^(0{40}|0{64})$/.test(from)) return onlyOnBranch(Git.here(), to);
  return { name: `the range ${from}..${to}`, revisions: [`${from}..${to}`] };
}

/** Follows first parents, so that a tag on a merged branch does not count. */
async function sinceLastTag(git: Git, to: string): Promise<Range> {
  const describe = ['describe', '--tags', '--abbrev=0', '--first-parent', '--end-of-options', to];
  const { code, stdout } = await git.attempt(describe);
  if (code !== 0) return { name: `the history of ${to}, which has no tag,`, revisions: [to] };
  const tag = stdout.trim();
  return {
    name: `the range ${tag}..${to}`,
    revisions: [to, `^refs/tags/${tag}`],
    whenEmpty: `There is no commit after the tag ${tag}.`,
  };
}

/** The commits that no other branch has. A remote's copy of this branch is not another branch. */
async function onlyOnBranch(git: Git, to: string): Promise<Range> {
  const format = '--format=%(objectname) %(refname) %(HEAD) %(symref)';
  const lines = (await git.run(['for-each-ref', format, ...BRANCHES])).split('\n');
  const refs = lines.filter(Boolean).map((line) => {
    const [id = '', ref = '', ...marks] = line.split(/ +/);
    return {
      id,
      ref,
      name: branchName(ref),
      isCurrent: marks[0] === '*',
      target: marks.at(-1) ?? '',
    };
  });
  const branches = refs.filter(({ target }) => !target.startsWith('refs/'));
  const tip = await git.resolve(to);
  const atTip = branches.filter(({ id }) => id === tip);
  const { GITHUB_REF_NAME, CI_COMMIT_REF_NAME } = process.env;
  const named =
    atTip.find(({ ref }) => ref === to || ref.replace(/^refs\/\w+\//, '') === to) ??
    atTip.find(({ isCurrent }) => isCurrent) ??
    branches.find(({ name }) => name === (GITHUB_REF_NAME || CI_COMMIT_REF_NAME));
  const contains = ['for-each-ref', `--contains=${tip}`, '--format=%(refname)', ...BRANCHES];
  const holding = tip ? (await git.run(contains)).split('\n') : [];
  const holders = branches.filter(({ ref }) => holding.includes(ref));
  // With no name to go by, it is any branch at that commit, but the main one only if it is alone.
  // If there is none, the branch has been pushed to again.
  const mains = ['main', 'master', ...refs.map(({ target }) => branchName(target))];
  const others = (atTip.length > 0 ? atTip : holders).filter(({ name }) => !mains.includes(name));
  const unnamed = others.length > 0 ? others : atTip;
  const own = (named ? [named] : unnamed).map(({ name }) => name);
  const holder = holders.find(({ name }) => !own.includes(name));
  return {
    name: `the new branch at ${to}`,
    revisions: [
      to,
      ...branches.filter(({ name }) => !own.includes(name)).map(({ id }) => `^${id}`),
    ],
    whenEmpty: `Every commit of the new branch is on ${holder?.name} too.`,
  };
}

function branchName(ref: string): string {
  return ref.replace(/^refs\/(heads|remotes\/[^/]+)\//, '');
}
