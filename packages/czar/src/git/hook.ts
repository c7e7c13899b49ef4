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
import { quoteWords } from '@super-repo/core/process';
import type { Git } from '@super-repo/git';

const CALL = 'czar validate --file "$1"';

/** Writes the hook at `path`. `config` is a value for `-c`, relative to the repo's top folder. */
export function writeHook(path: string, config: string | undefined): void {
  writeFileAtomic(path, hookScript(config), { mode: 0o755 });
}

/** Whether there is a hook at `path` that czar did not write, or that has been edited. */
export function isForeign(path: string): boolean {
  return exists(path) && !isOurs(path);
}

/** Gives the path of the hook that it removed, if there was one. */
export async function uninstallHook(git: Git, force: boolean): Promise<string | undefined> {
  const path = await locateHook(git, force);
  if (!exists(path)) return undefined;
  if (!isOurs(path))
    throw new SuperRepoError(
      `${displayPath(path)} is not czar's hook as czar wrote it, and was left alone.`,
      { code: 'HOOK_NOT_SET_UP', hint: 'Edit or delete it yourself.' },
    );
  try {
    rmSync(path);
  } catch (error) {
    throw fileError('delete', path, error);
  }
  return path;
}

/** Where git looks for the hook. Without `force`, a place outside the repo is refused. */
export async function locateHook(git: Git, force: boolean): Promise<string> {
  const [folder = '', common = ''] = (
    await git.run(['rev-parse', '--git-path', 'hooks', '--git-common-dir'])
  )
    .split('\n')
    .map((path) => resolve(git.cwd, path));
  const real = realpathSync([...ancestors(folder)].find(exists) ?? folder);
  if (!force && ![git.cwd, common].some((own) => isInside(realpathSync(own), real))) {
    throw new SuperRepoError(
      `The hooks folder ${folder} is outside this repo, so other repos may share it.`,
      { code: 'HOOK_NOT_SET_UP', hint: 'Pass --force to change it for all of them.' },
    );
  }
  return join(folder, 'commit-msg');
}

/** Whether the hook is as czar wrote it, apart from the paths. An edited hook is the user's. */
function isOurs(path: string): boolean {
  const withoutPaths = (script: string): string => script.replace(/^(node|czar|config)=.*$/gm, '');
  const found = isFile(path) && withoutPaths(readFileSync(path, 'utf8'));
  return [hookScript(undefined), hookScript('.')].some((script) => withoutPaths(script) === found);
}

/**
 * The script holds the full paths of Node and czar, because a GUI client's PATH lacks
 * node_modules/.bin, and often Node too. Format 2 is for a config that czar would not find from the
 * top folder. A branch that lacks it gets the rules of the top folder.
 */
function hookScript(config: string | undefined): string {
  const czar = join(dirname(realpathSync(process.argv[1] ?? '.')), 'czar.js');
  const call = config === undefined ? CALL : `${CALL} --config "$config"`;
  const setUp =
    config === undefined ? '' : `config=${quoteWords([config])}\n[ -e "$config" ] || config=.\n`;
  return `#!/bin/sh
# czar commit-msg hook, format ${setUp ? 2 : 1}. Remove it with "czar hook uninstall".
node=${quoteWords([process.execPath])}
czar=${quoteWords([czar])}
${setUp}if [ -x "$node" ] && [ -f "$czar" ]; then exec "$node" "$czar"${call.slice('czar'.length)}; fi
PATH="$PWD/node_modules/.bin:$PATH:\${node%/*}"
if command -v czar >/dev/null; then exec ${call}; fi
echo "The commit-msg hook cannot find czar. Install it again, or delete $0." >&2
exit 1
`;
}
