import { resolve } from 'node:path';
import type { CommandStep, EnvChanges } from '@super-repo/core/scheduler';
import type { EnvUpdates, ExecOptions } from '../config/types';
import type { Script, ScriptHome } from '../project/table';
import { type Word, withoutDashes } from '../project/words';
import type { BoundArguments } from './arguments';

interface Place {
  home: ScriptHome;
  script: Script;
  label: string;
  /** The arguments to append. */
  extra: readonly Word[];
  bound: BoundArguments | undefined;
}

export function commandStep(
  command: string,
  options: ExecOptions,
  { home: { shell, owner }, script, label, bound, ...place }: Place,
): CommandStep {
  const extra = withoutDashes(place.extra);
  const flags = [options.flags].flat();
  const cwdFrom = (base: string): string => (options.cwd ? resolve(base, options.cwd) : base);
  // After an empty command, the shell would run the first argument.
  const isBare = extra.length === 0 || command.trim() === '';
  const text = isBare ? command : shell.append(command, extra, cwdFrom(script.cwd));
  // A command that inherits no variables still gets its script's arguments.
  const env =
    flags.includes('noenv') && bound ? { ...bound.variables, ...options.env } : options.env;
  return {
    kind: 'command',
    label,
    text,
    argv: shell.invocation(text),
    cwd: cwdFrom(script.cwd),
    // In a workspace, a command follows only the functions of its own package.
    ...(script.followsMoves && {
      cwdAfterMove: (folder: string) => cwdFrom(owner?.folder ?? folder),
    }),
    about: { npm_lifecycle_event: script.name, npm_lifecycle_script: command },
    ...(env && { env: toChanges(env) }),
    ...(flags.includes('tty') && { terminal: true }),
    ...(flags.includes('noenv') && { cleanEnv: true }),
  };
}

export function toChanges(updates: EnvUpdates): EnvChanges {
  return Object.fromEntries(
    Object.entries(updates).map(([name, value]) => [
      name,
      value === null || value === undefined ? null : String(value),
    ]),
  );
}
