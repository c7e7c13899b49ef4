import { delimiter, join } from 'node:path';
import { ancestors } from '../files';

/** Puts the `node_modules/.bin` of each folder, and of every folder above, at the front of PATH. */
export function addLocalBins(
  env: NodeJS.ProcessEnv,
  folders: readonly string[],
): NodeJS.ProcessEnv {
  const key =
    'PATH' in env ? 'PATH' : (Object.keys(env).find((name) => /^path$/i.test(name)) ?? 'PATH');
  const above = folders.flatMap((folder) => [...ancestors(folder)]);
  // A parent that several folders share keeps its last position, so that nearer folders come first.
  const bins = [...new Set(above.reverse())]
    .reverse()
    .map((folder) => join(folder, 'node_modules', '.bin'));
  const rest = (env[key]?.split(delimiter) ?? []).filter((entry) => !bins.includes(entry));
  env[key] = [...bins, ...rest].join(delimiter);
  return env;
}
