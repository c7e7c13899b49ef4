import type { EnvRequest } from '@super-repo/core/scheduler';
import { configuredVariables, type ResolvedVariable } from './resolve';
import { type EnvSources, sourcesOf } from './sources';

/** The most bytes that Linux allows for one variable or one argument. */
const LONGEST_TEXT = 128 * 1024;

/** Says what made a command too large to start. Undefined if the command's own text did. */
export function explainTooLarge(
  sources: EnvSources,
  request: EnvRequest,
  command: string,
): string | undefined {
  const variables = [...configuredVariables(sourcesOf(sources, request.owner), request)]
    .filter(([, { source }]) => source !== 'shell')
    .map(([name, variable]) => ({
      name,
      variable,
      bytes: Buffer.byteLength(`${name}=${variable.value ?? ''}\0`),
    }))
    .sort((a, b) => b.bytes - a.bytes);
  const [largest] = variables;
  if (largest && largest.bytes > LONGEST_TEXT)
    return `its environment is too large for the system: ${largest.name} from ${originOf(largest.variable)} has ${spellSize(largest.bytes)}. Keep so long a value in a file, and pass that file's path`;
  const shares = new Map<string, number>();
  for (const { variable, bytes } of variables) {
    const origin = variable.file ?? originOf(variable);
    shares.set(origin, (shares.get(origin) ?? 0) + bytes);
  }
  const [origin, bytes = 0] = [...shares].sort(([, a], [, b]) => b - a)[0] ?? [];
  const own = Buffer.byteLength(command);
  return own < LONGEST_TEXT && bytes > own
    ? `its environment is too large for the system: the largest part, ${spellSize(bytes)}, comes from ${origin}. Remove the variables that the script does not need`
    : undefined;
}

function originOf({ definition, source }: ResolvedVariable): string {
  return definition?.where() ?? `the ${source}`;
}

function spellSize(bytes: number): string {
  return `${Math.ceil(bytes / 1024).toLocaleString('en-US')} KB`;
}
