import { resolve } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import type { ResolvedConfig, ScriptObject } from '../../config/types';
import { hooksOf, type ScriptShell, type ScriptSource } from '../table';
import { type FolderScript, scriptAt } from './resolve';
import { describeScript, listScripts } from './scan';

/** The files in the config's `scriptDirs`, as scripts that run in `folder`. */
export function folderSource(
  config: ResolvedConfig,
  folder: string,
  shell: ScriptShell,
): ScriptSource {
  return {
    names: () => folderNames(config),
    find(name) {
      const found = findFolderScript(config, name);
      if (!found) return undefined;
      return {
        name,
        spec: toSpec(found, config, shell),
        source: 'folder',
        file: found.file,
        cwd: resolve(folder),
        hooks: hooksOf(name),
        listing: () => ({ command: displayPath(found.file), description: describeScript(found) }),
      };
    },
  };
}

export function folderNames({ scriptDirs = [] }: ResolvedConfig): string[] {
  return listScripts(scriptDirs).map(({ words }) => words.join(':'));
}

/** The file that a name such as `dev:start` stands for. */
function findFolderScript(
  { scriptDirs = [] }: ResolvedConfig,
  name: string,
): FolderScript | undefined {
  const spellings = name.includes(':') ? [name.split(':'), [name]] : [[name]];
  return scriptDirs.flatMap((dir) => spellings.map((words) => scriptAt(dir, words))).find(Boolean);
}

/** Converts a file in a script folder to an ordinary script object. */
function toSpec(
  { words, file, dir, runner }: FolderScript,
  { scriptDirs = [] }: ResolvedConfig,
  shell: ScriptShell,
): ScriptObject {
  if (runner.length === 0 && process.env.__runic_allow_binaries !== '1') {
    const error = new SuperRepoError(
      `${displayPath(file)} has no shebang, so it counts as a native executable.`,
      { code: 'INVALID_CONFIG', hint: 'Put --allow-binaries before its name.' },
    );
    return { run: () => Promise.reject(error) };
  }
  const env = {
    RUNIC_COMMAND: words.join(' '),
    RUNIC_CLI_NAME: 'rune',
    RUNIC_SCRIPT_PATH: file,
    RUNIC_DIR: dir,
    RUNIC_DIRS: scriptDirs.join(':'),
  };
  return {
    run: {
      $rune: 'exec',
      command: [...runner, file].map((word) => shell.quote(word)).join(' '),
      env,
    },
  };
}
