import { relative } from 'node:path';
import { digestOf } from './digest';
import { withSlashes } from './globs';
import { describeInstalledAnywhere } from './installed';
import { type Files, hashOf } from './scan';
import {
  INSTALLED,
  type Made,
  needsOf,
  type Present,
  resultOf,
  type ScriptToCheck,
} from './verdict';

// A record belongs to one checkout. These digests say the same without its path or salt, so that a
// cache can be used in another checkout. `base` is the folder that paths are made relative to.

/** These hold the path of Node. Its version counts instead. */
const NODE_PATHS = /^the variable (NODE|npm_node_execpath)$/;

/** A script's inputs do not change between its check and its record, so neither does its key. */
const keys = new WeakMap<ScriptToCheck, { base: string; key: string }>();

/** The digest of all that a script's result depends on. Its dependencies must be up to date. */
export function keyOf(subject: ScriptToCheck, present: Present, base: string): string {
  const known = keys.get(subject);
  const key = known?.base === base ? known.key : computeKey(subject, present, base);
  keys.set(subject, { base, key });
  return key;
}

function computeKey(
  { task, recipe, results }: ScriptToCheck,
  { values, inputs }: Present,
  base: string,
): string {
  const own = values
    .filter(([what, value]) => value !== undefined && what !== INSTALLED && !NODE_PATHS.test(what))
    .map(([what, value = '']) => [what, withoutBase(value, base)]);
  return digestOf(
    JSON.stringify([
      [process.version, process.platform, process.arch],
      own.sort(),
      describeInstalledAnywhere(recipe),
      needsOf(task).map((dep) => [resultOf(task, dep), results.get(dep.name)?.portable(base)]),
      spellFiles(inputs, base),
    ]),
  );
}

/** The result of a script that is up to date with what is `present`. */
export function madeFrom(subject: ScriptToCheck, present: Present, digest: string): Made {
  const known = new Map<string, string>();
  return {
    digest,
    portable(base) {
      const result =
        known.get(base) ??
        digestOf(keyOf(subject, present, base) + spellFiles(present.outputs, base));
      known.set(base, result);
      return result;
    },
  };
}

/** Returns the function that makes a path relative to `base`, as keys and entries have it. */
export function relativeTo(base: string): (path: string) => string {
  const start = `${withSlashes(base)}/`;
  return (path) =>
    path.startsWith(start) ? path.slice(start.length) : withSlashes(relative(base, path));
}

function spellFiles(files: Files, base: string): string {
  const spell = relativeTo(base);
  return [...files]
    .map(([path, entry]) => `${spell(path)}\0${hashOf(entry)}`)
    .sort()
    .join('\0');
}

/** Replaces the folder's path, as written plainly or in JSON, by a character that no path has. */
function withoutBase(text: string, base: string): string {
  const spellings = [JSON.stringify(base).slice(1, -1), base, withSlashes(base)];
  const source = spellings.map((path) => path.replace(/\W/g, '\\$&')).join('|');
  return text.replace(new RegExp(`(?<![\\w.-])(?:${source})(?![\\w.-])`, 'g'), '\0');
}
