import type { ManagerName } from '../project/manager/detect';

/** Tools that find their own command in package.json, and fail or misbehave behind a proxy. */
const READERS: readonly [tool: string, command: RegExp][] = [
  ['wireit', /^(\S*\/|yarn run -TB )?wireit$/],
  ['Nx', /(^|\s)nx exec\s/],
];

/** Names the tool that reads this script's text in package.json, if there is one. */
export function readerOf(
  name: string,
  command: unknown,
  scripts: Readonly<Record<string, unknown>>,
  manager: ManagerName | undefined,
): string | undefined {
  if (typeof command !== 'string') return undefined;
  // pnpm skips a hook that the script's text mentions. Behind a proxy it would run it.
  const mentionsHook = [`pre${name}`, `post${name}`].some(
    (hook) => Object.hasOwn(scripts, hook) && command.includes(hook),
  );
  if (manager === 'pnpm' && mentionsHook) return 'pnpm';
  return READERS.find(([, pattern]) => pattern.test(command.trim()))?.[0];
}
