import { resolve } from 'node:path';
import type { CommandStep, EnvChanges } from '@super-repo/core/scheduler';
import type { EnvUpdates, ExecOptions } from '../config/types';
import type { Script, ScriptHome } from '../project/table';

interface Place {
  home: ScriptHome;
  script: Script;
  label: string;
  /** The arguments to append. */
  extra: readonly string[];
}

export function commandStep(
  command: string,
  options: ExecOptions,
  { home: { shell, owner }, script, label, extra }: Place,
): CommandStep {
  const flags = [options.flags].flat();
  const cwdFrom = (base: string): string => (options.cwd ? resolve(base, options.cwd) : base);
  // After an empty command, the shell would run the first argument.
  const isBare = extra.length === 0 || command.trim() === '';
  const text = isBare ? command : shell.append(command, extra, cwdFrom(script.cwd));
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
    ...(options.env && { env: toChanges(options.env) }),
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
