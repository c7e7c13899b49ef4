import { join } from 'node:path';
import { redact, SuperRepoError } from '@super-repo/core/errors';
import { isFile, isRecord } from '@super-repo/core/files';
import type { Captured } from '@super-repo/core/process';
import type { Package, Project } from '@super-repo/core/projects';
import { type Ask, answerOf, type Client, listingIn, scopeOf } from './client';

const FLAGS = [
  '--prefer-online',
  '--fetch-retries=1',
  '--fetch-retry-mintimeout=500',
  '--workspaces=false',
];

/** Serves pnpm and Yarn 1 too, which keep their tokens in `.npmrc`. */
export function npmClient(project: Project, ask: Ask): Client {
  const npm = async (
    name: string,
    publisher: Package | undefined,
    command: string,
    ...args: string[]
  ): Promise<Captured> => {
    const flags = [
      ...FLAGS,
      ...(await managerFlags(project, name, ask)),
      ...publishFlags(publisher),
    ];
    // pnpm publishes a member with the member's own .npmrc.
    const isOwn =
      project.manager === 'pnpm' && publisher && isFile(join(publisher.folder, '.npmrc'));
    return ask(['npm', command, ...flags, ...args], { cwd: isOwn ? publisher.folder : undefined });
  };
  return {
    async list(name, publisher) {
      const result = await npm(
        name,
        publisher,
        'view',
        name,
        'name',
        'versions',
        'dist-tags',
        '--json',
      );
      return listingIn(answerOf('npm view', name, result));
    },
    async fetch(name, version, publisher) {
      return (await npm(name, publisher, 'cache', 'add', `${name}@${version}`)).code === 0;
    },
    async checkLogin(each) {
      const { name } = each;
      const config = await npm(
        name,
        each,
        'config',
        'get',
        `@${scopeOf(name)}:registry`,
        'registry',
      );
      const url = /^[^=]*=(https?:.*)$/m.exec(config.stdout)?.[1]?.trim();
      const flags = ['--json', '--loglevel=http', ...(url ? [`--registry=${url}`] : [])];
      return judgeLogin(await npm(name, each, 'whoami', ...flags), url && redact(url));
    },
  };
}

function judgeLogin(
  { code: exitCode, stdout, stderr }: Captured,
  url: string | undefined,
): string[] {
  const [, code = ''] = /"code": "(\w+)"/.exec(stdout) ?? [];
  // npm says ENEEDAUTH both if it has no token, and if the registry gives the token no name. Some
  // registries take such a token, and some do not answer this question at all.
  const wasAsked = stderr.includes('/-/whoami');
  if (exitCode === 0 || /^E(?!401)\d+$/.test(code)) return [];
  const place = url ?? 'the registry';
  if (code === 'ENEEDAUTH' && wasAsked)
    return [`Your token has no user at ${place}, which may refuse it.`];
  if (code === 'ENEEDAUTH' || code === 'E401')
    throw new SuperRepoError(
      `You are not logged in to ${place}${wasAsked ? ': it refuses your token' : ''}.`,
      {
        code: 'LOGIN_FAILED',
        hint: `Run "npm login${url ? ` --registry ${url}` : ''}", or put a token in .npmrc.`,
      },
    );
  throw new SuperRepoError(`Cannot check the login at ${place}: ${code || stderr.trim()}.`, {
    code: 'REGISTRY_FAILED',
    hint: 'Check the network, and the address of the registry.',
  });
}

/** The registries that pnpm or Yarn 1 has from a file that npm does not read. */
async function managerFlags(
  { manager, workspace }: Project,
  name: string,
  ask: Ask,
): Promise<string[]> {
  if (typeof workspace?.registry === 'string') return [`--registry=${workspace.registry}`];
  const scope = scopeOf(name);
  const flags: string[] = [];
  for (const key of manager === 'yarn'
    ? ['registry', ...(scope ? [`@${scope}:registry`] : [])]
    : []) {
    const url = (await ask(['yarn', 'config', 'get', key])).stdout.trim();
    // Yarn's default gives way to .npmrc.
    if (/^https?:\S+$/.test(url) && !url.includes('.yarnpkg.')) flags.push(`--${key}=${url}`);
  }
  return flags;
}

/** The registries that a package's `publishConfig` names. */
function publishFlags(publisher: Package | undefined): string[] {
  const config = publisher?.manifest.publishConfig;
  return Object.entries(isRecord(config) ? config : {})
    .filter(([key]) => /^(@[\w.~-]+:)?registry$/.test(key))
    .map(([key, value]) => `--${key}=${value}`);
}
