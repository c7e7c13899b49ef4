import { resolve } from 'node:path';
import { appendArguments, quoteArgument, shellInvocation } from '@super-repo/core/process';
import type { ProjectFacts } from './facts';
import { pnpmSettingOf, settingOf } from './manager/manager';
import type { ScriptShell } from './table';

/** Runs a command as pnpm's `shell-emulator` does, in the shell that Yarn wrote in JavaScript. */
const EMULATE = `require(process.argv[1]).execute(process.argv[2]).then(
  (code) => { process.exitCode = code; },
  (error) => { console.error(error.message); process.exitCode = 1; })`;

/** The shell of the rune config, or else the one that the package manager would use. */
export function shellOf({
  config,
  manager,
}: Pick<ProjectFacts, 'config' | 'manager'>): ScriptShell {
  const isEmulated = !config.shell && pnpmSettingOf(manager, 'shell-emulator') !== undefined;
  const shell = isEmulated ? 'sh' : (config.shell ?? scriptShellOf(manager));
  return {
    invocation: (command) => (isEmulated ? emulate(command) : shellInvocation(command, shell)),
    quote: (word) => quoteArgument(word, shell),
    append: (command, words, cwd) => appendArguments(command, words, cwd, shell),
  };
}

function emulate(command: string): string[] {
  const { createRequire } = process.getBuiltinModule('node:module');
  const library = createRequire(__filename).resolve('@yarnpkg/shell');
  return [process.execPath, '-e', EMULATE, '--', library, command];
}

/** The `script-shell` setting. A relative path starts at the package, where npm runs scripts. */
export function scriptShellOf(manager: ProjectFacts['manager']): string | undefined {
  const shell = settingOf(manager, 'script-shell');
  return manager && shell && /[\\/]/.test(shell) ? resolve(manager.folder, shell) : shell;
}
