import { SuperRepoError } from '@super-repo/core/errors';
import { isRecord } from '@super-repo/core/files';
import { gitEnvironment, redact } from '@super-repo/core/git';
import type { Captured } from '@super-repo/core/process';
import { type Package, type Project, usesNewYarn } from '@super-repo/core/projects';
import { failureOf, runTool } from '@super-repo/core/tools';
import { gt, major, prerelease, valid, validRange } from 'semver';
import { preOf } from '../versions/next';

/** What a registry has of a package. */
export interface Listing {
  versions: string[];
  latest: string | undefined;
}

const NPM_FLAGS = [
  '--prefer-online',
  '--fetch-retries=1',
  '--fetch-retry-mintimeout=500',
  '--workspaces=false',
];

/**
 * Asks a project's registries. It does so through npm, which reads the same `.npmrc` as pnpm, Yarn 1
 * and bun do. Only the newer Yarn keeps its settings elsewhere, and is asked itself.
 */
export class Registry {
  private readonly logins = new Map<string, Promise<void>>();

  constructor(
    private readonly project: Project,
    private readonly signal: AbortSignal | undefined,
  ) {}

  /** Looks in the registry that the package is published to. */
  async lookUp(each: Package): Promise<Listing> {
    const result = await this.view(each.name, settingsOf(each));
    if (result.code !== 0 && !/\bE404\b|\b404 \(?Not Found/i.test(result.stdout + result.stderr))
      throw new SuperRepoError(
        `The registry cannot be asked for ${each.name}: ${failureOf('npm view', result.code, result.stderr || result.stdout)}`,
        { hint: 'Check the network, the address of the registry, and your login.' },
      );
    return listingIn(result.stdout);
  }

  /** Whether an install in this project would get that version. Its tarball is fetched to be sure. */
  async canInstall(name: string, version: string, publisher?: Package): Promise<boolean> {
    const flags = publisher ? settingsOf(publisher) : [];
    if (usesNewYarn(this.project))
      return listingIn((await this.view(name, flags)).stdout).versions.includes(version);
    return (await this.npm('cache', 'add', `${name}@${version}`, ...flags)).code === 0;
  }

  /** Throws if the registry that the package is published to would not know who publishes. */
  checkLogin(each: Package): Promise<void> {
    const scope = /^@([^/]+)/.exec(each.name)?.[1];
    const key = JSON.stringify([scope, settingsOf(each)]);
    const login = this.logins.get(key) ?? this.askLogin(scope, settingsOf(each));
    this.logins.set(key, login);
    return login;
  }

  private async askLogin(scope: string | undefined, flags: readonly string[]): Promise<void> {
    // With trusted publishing in CI, the login is made only by the publish itself.
    if (process.env.ACTIONS_ID_TOKEN_REQUEST_URL || process.env.NPM_ID_TOKEN) return;
    if (usesNewYarn(this.project)) {
      const { stdout } = await this.run([
        'yarn',
        'npm',
        'whoami',
        '--publish',
        ...(scope ? ['--scope', scope] : []),
      ]);
      if (!/YN00(33|41)/.test(stdout)) return;
      throw new SuperRepoError('Yarn is not logged in to the registry.', {
        hint: 'Run "yarn npm login --publish".',
      });
    }
    const config = await this.npm('config', 'get', `@${scope}:registry`, 'registry', ...flags);
    const url = /^[^=]*=(https?:.*)$/m.exec(config.stdout)?.[1]?.trim();
    const whoami = await this.npm(
      'whoami',
      '--json',
      '--loglevel=http',
      ...(url ? [`--registry=${url}`] : []),
    );
    const [, code = ''] = /"code": "(\w+)"/.exec(whoami.stdout) ?? [];
    // npm says ENEEDAUTH both if it has no token, and if the registry gives the token no name. Some
    // registries take such a token, and some do not answer this question at all.
    const wasAsked = whoami.stderr.includes('/-/whoami');
    if (whoami.code === 0 || (code === 'ENEEDAUTH' && wasAsked) || /^E(?!401)\d+$/.test(code))
      return;
    const place = redact(url ?? 'the registry');
    if (code === 'ENEEDAUTH' || code === 'E401')
      throw new SuperRepoError(
        `You are not logged in to ${place}${wasAsked ? ': it refuses your token' : ''}.`,
        {
          hint: `Run "npm login${url ? ` --registry ${place}` : ''}", or put a token in .npmrc.`,
        },
      );
    throw new SuperRepoError(
      `Cannot check the login at ${place}: ${code || whoami.stderr.trim()}.`,
      {
        hint: 'Check the network, and the address of the registry.',
      },
    );
  }

  private view(name: string, flags: readonly string[]): Promise<Captured> {
    return usesNewYarn(this.project)
      ? this.run(['yarn', 'npm', 'info', name, '--json', '--fields', 'versions,dist-tags'])
      : this.npm('view', name, 'name', 'versions', 'dist-tags', '--json', ...flags);
  }

  private npm(command: string, ...args: string[]): Promise<Captured> {
    const { registry } = this.project.workspace ?? {};
    const usual = typeof registry === 'string' ? [`--registry=${registry}`] : [];
    return this.run(['npm', command, ...NPM_FLAGS, ...usual, ...args]);
  }

  private async run(argv: readonly string[]): Promise<Captured> {
    // Corepack would refuse to run npm in a project that has another manager.
    const env = { ...gitEnvironment(), COREPACK_ENABLE_STRICT: '0', COREPACK_ENABLE_AUTO_PIN: '0' };
    const result = await runTool(argv, { cwd: this.project.folder, env, signal: this.signal });
    if (this.signal?.aborted) throw new SuperRepoError('interrupted');
    if (!result.error) return result;
    throw new SuperRepoError(`Cannot start ${argv[0]}: ${result.error.message}.`, {
      hint: `Install ${argv[0]}.`,
    });
  }
}

/**
 * The dist-tag to publish under, or undefined to leave that to the package manager. Neither a
 * prerelease nor a fix for an older line may become `latest`.
 */
export function distTagOf(
  { manifest }: Package,
  version: string,
  { versions, latest }: Listing,
): string | undefined {
  const own = isRecord(manifest.publishConfig) ? manifest.publishConfig.tag : undefined;
  const isOwn = typeof own === 'string' && own !== 'latest';
  const pre = preOf(version);
  if (pre !== undefined) {
    if (isOwn) return own;
    // npm refuses a dist-tag that could be read as a range.
    return pre.toLowerCase() === 'latest' || validRange(pre) ? 'next' : pre;
  }
  const isAbove = (other: string | undefined): boolean =>
    other !== undefined && !!valid(other) && !prerelease(other) && gt(other, version);
  if (isOwn) return undefined;
  if (isAbove(latest)) return `latest-${major(version)}`;
  // With a higher version under another dist-tag, npm wants to be told.
  return versions.some(isAbove) ? 'latest' : undefined;
}

/** The registries that a package's `publishConfig` names, as flags for npm. */
function settingsOf({ manifest: { publishConfig } }: Package): string[] {
  return Object.entries(isRecord(publishConfig) ? publishConfig : {})
    .filter(([key]) => /^(@[\w.~-]+:)?registry$/.test(key))
    .map(([key, value]) => `--${key}=${value}`);
}

function listingIn(output: string): Listing {
  let data: unknown;
  try {
    data = JSON.parse(output);
  } catch {
    // A package that the registry lacks gives a message, or nothing at all.
  }
  const found: unknown = Array.isArray(data) ? data.at(-1) : data;
  const { versions = [], 'dist-tags': tags } = isRecord(found) ? found : {};
  const latest = isRecord(tags) && typeof tags.latest === 'string' ? tags.latest : undefined;
  return { versions: [versions].flat().map(String), latest };
}
