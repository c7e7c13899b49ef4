import { join } from 'node:path';
import { appendArguments, capture, quoteArgument, shellInvocation } from '@super-repo/core/process';
import type { CommandStep } from '@super-repo/core/scheduler';
import { peekAtScript } from '@super-repo/rune/cli';
import type { Commands } from '../config/types';
import type { Repo, Stack } from '../stack/stack';

/** What to run in each repo: the name of a command or script, or the words of a shell command. */
export type Target =
  | { name: string; args?: readonly string[] | undefined; ownOnly?: boolean | undefined }
  | { command: readonly string[] };

/** The command line that runs our own rune. `__dirname` is the package's dist folder. */
export function runeArgv(...args: string[]): string[] {
  return [process.execPath, join(__dirname, '..', 'bin', 'rune.js'), ...args];
}

/** Returns the steps for one repo, or none if it has no command or script of that name. */
export async function stepsFor(stack: Stack, repo: Repo, target: Target): Promise<CommandStep[]> {
  const spell = (words: readonly string[]): string =>
    words.map((word) => quoteArgument(word)).join(' ');
  // A single word goes to the shell as it is. Several words are quoted, as a program and arguments.
  if ('command' in target)
    return [
      step(repo, target.command.length === 1 ? target.command.join('') : spell(target.command)),
    ];
  const { name, args = [], ownOnly } = target;
  const configured = ownOnly ? undefined : configuredSteps(stack, repo, name, args);
  if (configured) return configured;
  if (!(await hasOwnScript(stack, repo.path, name))) return [];
  const flags = args.length > 0 ? ['--forwarded', '--quiet'] : ['--quiet'];
  const argv = runeArgv(...flags, '--run', '--', name, '--', ...args);
  // rune names its caller in its advice.
  const about = { RUNE_CALLER: 'super run' };
  return [{ ...step(repo, spell(['rune', name, ...args]), argv), about }];
}

/** The steps of the repo's entry in `commands`, or else of the config's, if there is one. */
export function configuredSteps(
  stack: Stack,
  repo: Repo,
  name: string,
  args: readonly string[] = [],
): CommandStep[] | undefined {
  const entry = (commands: Readonly<Record<string, Commands>> = {}): Commands | undefined =>
    Object.hasOwn(commands, name) ? commands[name] : undefined;
  const configured = entry(repo.commands) ?? entry(stack.config.commands);
  if (configured === undefined) return undefined;
  return [configured]
    .flat()
    .map((text, index, all) =>
      step(repo, index === all.length - 1 ? appendArguments(text, args, repo.path) : text),
    );
}

function step(repo: Repo, text: string, argv = shellInvocation(text)): CommandStep {
  return { kind: 'command', label: repo.name, text, argv, cwd: repo.path };
}

/**
 * Whether a folder has a script of that name. Its config is code, so `ask` has a separate process
 * evaluate it. A broken config counts as having the script, and fails when the script is run.
 */
export async function hasOwnScript(
  stack: Stack,
  folder: string,
  name: string,
  ask = askQuietly,
): Promise<boolean> {
  const command = await peekAtScript(folder, name).catch(() => undefined);
  // Skip a root script such as `"build": "super build"`: it would only start super again.
  if (command !== undefined)
    return command !== null && !(folder === stack.root && command.startsWith('super '));
  const answer = await ask(
    runeArgv('--dry-run', '--json', '--if-present', '--run', '--', name),
    folder,
  );
  return answer?.includes('"kind": "script"') ?? true;
}

/** Gives what a program prints, or undefined if it fails. */
async function askQuietly(argv: readonly string[], cwd: string): Promise<string | undefined> {
  const { code, stdout } = await capture(argv, { cwd });
  return code === 0 ? stdout : undefined;
}
