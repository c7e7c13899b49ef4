import { SuperRepoError } from '@super-repo/core/errors';
import { isRecord } from '@super-repo/core/files';
import type { Captured } from '@super-repo/core/process';
import type { Package } from '@super-repo/core/projects';
import { failureOf } from '@super-repo/core/tools';
import { lacksLogin } from '../refusals';

/** What a registry has of a package. */
export interface Listing {
  versions: string[];
  latest: string | undefined;
}

/**
 * Asks a registry through a package manager, which knows the address and the token. With
 * `publisher`, it asks where that package is published to; otherwise, where installs come from.
 */
export interface Client {
  list(name: string, publisher?: Package): Promise<Listing>;
  /** Fetches a version's tarball, if the manager can do that without installing it. */
  fetch?(name: string, version: string, publisher?: Package): Promise<boolean>;
  /** Throws if there is no login, or it is refused. Gives a warning if it is in doubt. */
  checkLogin(publisher: Package): Promise<string[]>;
}

/** Runs a command in the project's folder, unless it is given another. */
export type Ask = (
  argv: readonly string[],
  more?: { cwd?: string | undefined; env?: NodeJS.ProcessEnv },
) => Promise<Captured>;

/** The JSON of an answer. It is undefined for a package that the registry lacks. */
export function answerOf(
  command: string,
  name: string,
  { code, stdout, stderr }: Captured,
): unknown {
  if (code === 0) return parsed(stdout);
  if (/\bE404\b|\b404 \(?Not Found/i.test(stdout + stderr)) return undefined;
  throw new SuperRepoError(
    `The registry cannot be asked for ${name}: ${failureOf(command, code, stderr || stdout)}`,
    {
      code: lacksLogin(stderr) ? 'LOGIN_FAILED' : 'REGISTRY_FAILED',
      hint: 'Check the network, the address of the registry, and your login.',
    },
  );
}

export function listingIn(answer: unknown): Listing {
  const found: unknown = Array.isArray(answer) ? answer.at(-1) : answer;
  const { versions = [], 'dist-tags': tags } = isRecord(found) ? found : {};
  const latest = isRecord(tags) && typeof tags.latest === 'string' ? tags.latest : undefined;
  return { versions: [versions].flat().map(String), latest };
}

/** Undefined unless the text is JSON. */
export function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function scopeOf(name: string): string | undefined {
  return /^@([^/]+)/.exec(name)?.[1];
}
