import { readFileSync, realpathSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import {
  ancestors,
  displayPath,
  exists,
  fileError,
  isFile,
  isInside,
  writeFileAtomic,
} from '@super-repo/core/files';
import type { Git } from '@super-repo/core/git';
import { quoteWords } from '@super-repo/core/process';

const MARK = '# czar commit-msg hook, format 1. Remove it with "czar hook uninstall".';
const CALL = 'czar validate --file "$1"';

/** Writes the hook, and gives its path. */
export async function installHook(git: Git, force: boolean): Promise<string> {
  const path = await locate(git, force);
  if (exists(path) && !isOurs(path)) {
    throw new SuperRepoError(`${displayPath(path)} is another tool's hook, and was left alone.`, {
      hint: `Add this line to it: ${CALL}`,
    });
  }
  // husky rewrites `.husky/_` at each install, and runs the user's hooks from `.husky`.
  if (/\.husky[\\/]_$/.test(dirname(path))) {
    throw new SuperRepoError('husky manages the hooks of this repo.', {
      hint: `Add this line to .husky/commit-msg: ${CALL}`,
    });
  }
  writeFileAtomic(path, hookScript(), { mode: 0o755 });
  return path;
}

/** Gives the path of the hook that it removed, if there was one. */
export async function uninstallHook(git: Git, force: boolean): Promise<string | undefined> {
  const path = await locate(git, force);
  if (!exists(path)) return undefined;
  if (!isOurs(path))
    throw new SuperRepoError(
      `${displayPath(path)} is not czar's hook as czar wrote it, and was left alone.`,
      { hint: 'Edit or delete it yourself.' },
    );
  try {
    rmSync(path);
  } catch (error) {
    throw fileError('delete', path, error);
  }
  return path;
}

async function locate(git: Git, force: boolean): Promise<string> {
  const [folder = '', common = ''] = (
    await git.run(['rev-parse', '--git-path', 'hooks', '--git-common-dir'])
  )
    .split('\n')
    .map((path) => resolve(git.cwd, path));
  const real = realpathSync([...ancestors(folder)].find(exists) ?? folder);
  if (!force && ![git.cwd, common].some((own) => isInside(realpathSync(own), real))) {
    throw new SuperRepoError(
      `The hooks folder ${folder} is outside this repo, so other repos may share it.`,
      { hint: 'Pass --force to change it for all of them.' },
    );
  }
  return join(folder, 'commit-msg');
}

/** Whether the hook is as czar wrote it, apart from the paths. An edited hook is the user's. */
function isOurs(path: string): boolean {
  const withoutPaths = (script: string): string => script.replace(/^(node|czar)=.*$/gm, '');
  return isFile(path) && withoutPaths(readFileSync(path, 'utf8')) === withoutPaths(hookScript());
}

/**
 * The script holds the full paths of Node and czar, because a GUI client's PATH lacks
 * node_modules/.bin, and often Node too.
 */
function hookScript(): string {
  const czar = join(dirname(realpathSync(process.argv[1] ?? '.')), 'czar.js');
  return `#!/bin/sh
${MARK}
node=${quoteWords([process.execPath])}
czar=${quoteWords([czar])}
if [ -x "$node" ] && [ -f "$czar" ]; then exec "$node" "$czar" validate --file "$1"; fi
PATH="$PWD/node_modules/.bin:$PATH:\${node%/*}"
if command -v czar >/dev/null; then exec ${CALL}; fi
echo "The commit-msg hook cannot find czar. Install it again, or delete $0." >&2
exit 1
`;
}
