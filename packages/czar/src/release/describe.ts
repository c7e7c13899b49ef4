import { relative } from 'node:path';
import { lockfileOf } from '@super-repo/core/projects';
import { count } from '@super-repo/core/terminal';
import { listSome, nameOfTarget } from '@super-repo/git';
import { distTagOf } from '../npm/dist-tag';
import type { Job } from './job';
import type { ReleaseRow } from './types';

/** Puts a job into words, one line for each step. */
export async function describeSteps(
  job: Job,
  { tag, version, updates }: ReleaseRow,
): Promise<string[]> {
  const { survey, commit, sending, publishes } = job;
  const { git, member, project } = survey;
  const builds = project && publishes.length > 0 && (await survey.buildOf(project)).length > 0;
  const steps: (string | false | null | undefined)[] = [];
  if (typeof commit === 'string')
    steps.push(tag && !(await git.resolve(`refs/tags/${tag}`)) && `tag ${tag}`);
  else {
    const paths = new Set([...commit.edits.keys(), ...commit.relocks.map(({ path }) => path)]);
    steps.push(
      member.unlink && 'undo its links, and restore them at the end',
      ...new Set(
        updates.map(
          ({ package: name, from, to }) => from !== to && `move ${name} from ${from} to ${to}`,
        ),
      ),
      paths.size > 0 && `change ${listSome([...paths].map((path) => relative(git.cwd, path)))}`,
      commit.installs.length > 0 &&
        (commit.installs.some(lockfileOf) ? 'install from the lockfile' : 'install'),
      commit.prepare && `run ${commit.prepare}`,
      builds && 'build',
      `commit "${commit.message.split('\n', 1)}"${tag ? `, and tag it ${tag}` : ''}`,
    );
  }
  if (sending) {
    const commits = sending.branch ? [count(sending.branch.commits, 'commit')] : [];
    steps.push(
      `push ${[...commits, ...sending.tags].join(' and ')} to ${nameOfTarget(sending.target)}`,
    );
  }
  if (publishes.length > 0 && typeof commit === 'string')
    steps.push(
      member.unlink && 'undo its links, and restore them at the end',
      `install${builds ? ' and build' : ''} ${tag}`,
    );
  for (const [each, listing] of publishes.length > 0 ? await survey.askRegistry() : []) {
    const distTag = distTagOf(each, version ?? '', listing);
    steps.push(
      publishes.includes(each.name) &&
        `publish ${each.name}@${version}${distTag ? ` as ${distTag}` : ''}`,
    );
  }
  const left = steps.filter((step) => typeof step === 'string');
  return left.length > 0 ? left : ['nothing: every step has been done'];
}

/** Says what a run has done in a repo. */
export function describeDone({ tag, commit, pushed, published }: ReleaseRow): string {
  return [
    tag ? `tagged ${tag}` : `committed ${commit?.slice(0, 7)}`,
    ...(pushed.length > 0 ? [`pushed ${listSome(pushed)}`] : []),
    ...(published.length > 0 ? [`published ${listSome(published)}`] : []),
  ].join('; ');
}
