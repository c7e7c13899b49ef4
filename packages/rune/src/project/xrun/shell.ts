import { SuperRepoError } from '@super-repo/core/errors';
import { isRecord } from '@super-repo/core/files';
import type { EnvUpdates, ExecFlag, Helper, TaskFunction } from '../../config/types';

const SHELL_TEXT = /^~(?:\(([^)]*)\))?[$@]/;
const FLAGS = ['tty', 'spawn', 'sync', 'noenv', 'npm'];

export function isShellText(text: string): boolean {
  return /^~[$@(]/.test(text);
}

/** Implements xrun's `exec` in all its forms. The command may start with `~$` or `~(flags)$`. */
export function execStep(spec: unknown, more?: unknown): Helper {
  const given = {
    ...(isRecord(more) ? more : { flags: more }),
    ...(isRecord(spec) ? spec : { cmd: spec }),
  } as Record<string, unknown>;
  const text = [given.cmd ?? given.command].flat().join(' ');
  const [marker = '', inline] = SHELL_TEXT.exec(text) ?? [];
  if (!marker && isShellText(text))
    throw new SuperRepoError(`")$" is missing after the flags in ${text}`, {
      code: 'INVALID_CONFIG',
    });
  if (text.trim() === '')
    throw new SuperRepoError('exec() expected a command.', { code: 'INVALID_CONFIG' });
  const options = isRecord(given.execOptions) ? given.execOptions : {};
  return {
    $rune: 'exec',
    command: text.slice(marker.length),
    flags: [...readFlags(given.flags), ...readFlags(inline)],
    env: { ...(options.env as EnvUpdates), ...(given.env as EnvUpdates) },
    ...(typeof options.cwd === 'string' && { cwd: options.cwd }),
  };
}

function readFlags(flags: unknown): ExecFlag[] {
  const listed = isRecord(flags)
    ? Object.keys(flags).filter((flag) => flags[flag])
    : String(flags ?? '').split(',');
  const names = listed.map((flag) => flag.trim().toLowerCase()).filter(Boolean);
  const unknown = names.find((flag) => !FLAGS.includes(flag));
  if (unknown)
    throw new SuperRepoError(`"${unknown}" is no shell flag. The flags are: ${FLAGS.join(', ')}.`, {
      code: 'INVALID_CONFIG',
    });
  return names.map((flag) => (flag === 'npm' ? 'tty' : (flag as ExecFlag)));
}

/** Implements xrun's `env`. It changes `process.env`, because task files read the values there. */
export function setEnvStep(variables: unknown, options?: { override?: unknown }): TaskFunction {
  return function env() {
    updateEnv(variables, options);
  };
}

export function updateEnv(variables: unknown, options: { override?: unknown } = {}): void {
  for (const [name, value] of Object.entries(isRecord(variables) ? variables : {})) {
    if (options.override === false && name in process.env) continue;
    if (value === null || value === undefined) delete process.env[name];
    else process.env[name] = String(value);
  }
}
