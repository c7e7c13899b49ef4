import { redact } from '@super-repo/core/errors';
import * as z from 'zod/mini';
import { pushTargetOf } from '../push/target';
import { shortName } from '../refspec';
import type { Settings } from '../settings';
import { type GhOptions, GitHubError, gh, parseOutput } from './gh';
import { findHostedRepo, type HostedRepo, nameOfRepo } from './repo';

/** Where a branch's pull request is opened, and what it comes from. */
export interface Route {
  repo: HostedRepo;
  /** The branch's name on its remote. */
  head: string;
  /** The owner of the repo that the branch is pushed to, if that is a fork of `repo`. */
  forkOwner: string | undefined;
}

const named = { full_name: z.string('a name') };
const ancestor = z.optional(z.nullable(z.object(named)));
const ancestry = z.object({ ...named, parent: ancestor, source: ancestor }, 'an object');

/**
 * A pull request goes to the repo that the branch is pushed to. If git is set to push to a fork of
 * the main remote, it goes from that fork to the main remote's repo.
 */
export async function routeOf(
  settings: Settings,
  branch: string,
  options: GhOptions,
): Promise<Route> {
  const { remote, ref, urls } = pushTargetOf(settings, branch);
  // `insteadOf` may send git to a mirror. The URL as it was written then still names the repo.
  const written = (name: string, key = 'url'): string[] => settings.all(`remote.${name}.${key}`);
  const repo = await findHostedRepo([
    ...urls,
    ...written(remote, 'pushurl'),
    ...written(remote),
    remote,
  ]);
  if (!repo)
    throw new GitHubError(
      `${branch} is pushed to ${redact(urls[0] ?? remote)}, which is no repo on GitHub.`,
      true,
      'Pull requests need a remote such as git@github.com:OWNER/NAME.git.',
    );
  const head = shortName(ref);
  const main = settings.mainRemote ?? remote;
  const origin = await findHostedRepo([settings.fetchUrl(main), ...written(main)]);
  return origin && (await isForkOf(repo, origin, options))
    ? { repo: origin, head, forkOwner: repo.owner }
    : { repo, head, forkOwner: undefined };
}

async function isForkOf(repo: HostedRepo, other: HostedRepo, options: GhOptions): Promise<boolean> {
  if (repo.host !== other.host || nameOfRepo(repo) === nameOfRepo(other)) return false;
  const ask = async (about: HostedRepo): Promise<z.infer<typeof ancestry>> =>
    parseOutput(await gh(about, { api: '', method: 'GET' }, options), ancestry);
  const { parent, source } = await ask(repo);
  if (!parent) return false;
  // The name in a URL may be one that the repo has had before.
  const { full_name } = await ask(other);
  return parent.full_name === full_name || source?.full_name === full_name;
}
