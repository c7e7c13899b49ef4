import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { quoteArgument } from '@super-repo/core/process';
import type { ResolvedConfig, ScriptObject } from '../../config/types';
import { type FolderScript, scriptAt } from './resolve';

/** The file that a name such as `dev:start` stands for. */
export function findFolderScript(
  { scriptDirs = [] }: ResolvedConfig,
  name: string,
): FolderScript | undefined {
  const spellings = name.includes(':') ? [name.split(':'), [name]] : [[name]];
  return scriptDirs.flatMap((dir) => spellings.map((words) => scriptAt(dir, words))).find(Boolean);
}

/** A file as an ordinary script. */
export function toSpec(
  { words, file, dir, runner }: FolderScript,
  { scriptDirs = [], shell }: ResolvedConfig,
): ScriptObject {
  if (runner.length === 0 && process.env.__runic_allow_binaries !== '1') {
    const error = new SuperRepoError(
      `${displayPath(file)} has no shebang, so it counts as a native executable.`,
      { hint: 'Put --allow-binaries before its name.' },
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
      command: [...runner, file].map((word) => quoteArgument(word, shell)).join(' '),
      env,
    },
  };
}
