import { writeSync } from 'node:fs';
import { join } from 'node:path';
import { runWithCodeCache } from './code-cache';
import { findOwnCopy } from './own-copy';

export { configFileNames } from '../config/names';
export { readManifest } from './own-copy';

/** What must be known of a command before its code is loaded. */
export interface Program {
  name: string;
  /**
   * The folder from which to look for the project's own copy, or undefined if this call must not
   * run a project's code. By default it is the current folder.
   */
  projectFolder?(argv: readonly string[]): string | undefined;
  /** Whether a copy of that version knows all the flags of this call. If not, ours runs it. */
  understands?(version: unknown, argv: readonly string[]): boolean;
  /** Calls of one kind share a code cache. By default, each subcommand is a kind. */
  kindOfCall?(firstWord: string): string;
}

/** Runs the project's own copy of a program if that is another version, or else our bundle. */
export function startProgram(program: Program): void {
  const { name, kindOfCall = (word) => (word.startsWith('-') ? 'options' : word) } = program;
  if (typeof process.getBuiltinModule !== 'function')
    refuse(`${name} needs Node 20.19 or later, and was started with ${process.version}.`);
  const argv = process.argv.slice(2);
  if (handOver(program, argv)) return;
  runWithCodeCache(join(__dirname, 'programs', `${name}.js`), kindOfCall(argv[0] ?? ''));
}

/** Runs the project's own copy, if there is one of another version. Says whether it did. */
export function handOver(program: Program, argv: readonly string[]): boolean {
  const bin = binToHandOverTo(program, argv);
  if (!bin) return false;
  process.argv = [process.execPath, bin, ...argv];
  try {
    require(bin);
  } catch (error) {
    const [cause] = String(error).split('\n');
    refuse(
      `${program.name}: The project's own copy, ${bin}, cannot start: ${cause}\n  Install the project's packages again, or set SUPER_REPO_NO_HAND_OVER=1.`,
    );
  }
  return true;
}

/** A shell's rc file runs these in any folder, and that folder's code must not run unasked. */
export function isCompletion(command: string | undefined): boolean {
  return command === 'completions' || command === '__complete';
}

function binToHandOverTo(program: Program, argv: readonly string[]): string | undefined {
  if (process.env.SUPER_REPO_NO_HAND_OVER || isCompletion(argv[0])) return undefined;
  try {
    const folder = program.projectFolder ? program.projectFolder(argv) : process.cwd();
    const copy = folder && findOwnCopy(program.name, folder);
    if (!copy || program.understands?.(copy.version, argv) === false) return undefined;
    return copy.bin;
  } catch {
    // The current folder may be gone. The program itself then says so, if it needs one.
    return undefined;
  }
}

function refuse(message: string): never {
  writeSync(2, `${message}\n`);
  process.exit(1);
}
