import { realpathSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type * as z from 'zod/mini';
import { ConfigError, LIMITS, messageOf, SuperRepoError, withHint } from '../errors';
import { displayPath, isRecord } from '../files';
import { findSource, importFile, isPath } from './import';
import { forgetHelpers } from './required';
import { packageLoader } from './transpile';
import { checkUnlessKnown } from './verdict';

/** What the loader needs to know of a tool. */
export interface Tool<Config> {
  name: string;
  schema: () => Promise<z.ZodMiniType<Config>>;
  Error: typeof ConfigError;
  /**
   * Reads a config in a format of the tool's own. Returns undefined for an ordinary config file.
   */
  read?: (path: string, files: Set<string>) => Promise<unknown> | undefined;
  /** Takes over the configs of another tool. Each function returns undefined for any other. */
  foreign?: {
    /** Asked before `name` is looked for from the file `from`, which extends it. */
    byName(name: string, from: string): Promise<Layer<Config>[] | undefined>;
    /** Asked once a file has been read. */
    byContents(path: string, value: unknown): Promise<Layer<Config>[] | undefined>;
  };
}

/** One file's own settings. */
export interface Layer<Config> {
  path: string;
  config: Config;
}

/**
 * Loads a config and everything it extends, lowest priority first. A base that is extended twice is
 * applied only the first time, so it cannot override a config that builds on it. All problems are
 * thrown together, in one error.
 */
export async function loadLayers<Config>(
  tool: Tool<Config>,
  entry: string,
  files: Set<string> = new Set(),
): Promise<Layer<Config>[]> {
  const layers: Layer<Config>[] = [];
  const problems: string[] = [];
  const seen = new Set<string>();
  let cause: unknown;

  async function visit(path: string, chain: string[]): Promise<void> {
    const identity = realpathSync.native(path);
    const route = [...chain, identity];
    if (chain.includes(identity)) {
      problems.push(
        `"extends" goes in a cycle: ${route.map(displayPath).join(' -> ')}. Remove one link.`,
      );
    } else if (chain.length > LIMITS.extendsDepth) {
      problems.push(
        `${displayPath(path)}: "extends" is more than ${LIMITS.extendsDepth} files deep. Merge some.`,
      );
    } else if (!seen.has(identity)) {
      seen.add(identity);
      files.add(identity);
      try {
        await readLayer(path, route);
      } catch (error) {
        cause ??= error;
        problems.push(...describeLoadFailure(path, error, files));
      }
    }
  }

  async function readLayer(path: string, route: string[]): Promise<void> {
    let value = await (tool.read?.(path, files) ?? importFile(path, files));
    const field = basename(path) === 'package.json' ? tool.name : undefined;
    if (field) value = isRecord(value) ? value[field] : undefined;
    const adopted = await tool.foreign?.byContents(path, value);
    if (adopted) return void layers.push(...adopted);
    const isPointer = field !== undefined && isRecord(value) && 'config' in value;
    const found = await checkUnlessKnown(`${tool.name} verdict ${path}`, value, async () => {
      const { checkShape, fields, textList } = await import('./schema');
      const schema = isPointer ? fields({ config: textList('a path') }) : await tool.schema();
      return checkShape(schema, value, displayPath(path), field);
    });
    problems.push(...found);
    if (!isRecord(value)) return;
    const key = isPointer ? 'config' : 'extends';
    for (const base of [value[key]].flat())
      if (typeof base === 'string' && base !== '') await visitBase(base, key, path, route);
    if (!isPointer && found.length === 0) layers.push({ path, config: value as Config });
  }

  async function visitBase(
    name: string,
    key: string,
    from: string,
    route: string[],
  ): Promise<void> {
    const adopted = await tool.foreign?.byName(name, from);
    if (adopted) return void layers.push(...adopted);
    const target = resolveBase(name, from);
    if (target) return visit(target, route);
    problems.push(
      `${displayPath(from)}: ${key}: cannot find "${name}". Check the path, or install the package.`,
    );
  }

  forgetHelpers();
  await visit(entry, []);
  if (problems.length > 0) throw new tool.Error(problems, { cause });
  return layers;
}

/** The file that a path or a package's name means, seen from the file `from`. */
export function resolveBase(name: string, from: string): string | undefined {
  const local = findSource(resolve(dirname(from), name));
  if (isPath(name)) return local;
  const url = packageLoader(from, {}).esmResolve(name, { try: true });
  return url?.startsWith('file:') ? process.getBuiltinModule('node:url').fileURLToPath(url) : local;
}

/** Turns what a config threw into problems. `files` are the user's files that were read. */
export function describeLoadFailure(
  path: string,
  error: unknown,
  files: Set<string>,
): readonly string[] {
  if (error instanceof ConfigError && !error.hint) return error.problems;
  if (error instanceof SuperRepoError) return [withHint(error)];
  // Transpiling keeps line numbers, so the first stack frame in a user's file gives the right line.
  const frames =
    error instanceof Error ? (error.stack ?? '').matchAll(/at (?:.*\()?(.+):(\d+):\d+\)?$/gm) : [];
  const [, file = path, line] = [...frames].find(([, name = '']) => files.has(name)) ?? [];
  const message = messageOf(error).replace(/\nRequire stack:.*/s, '');
  return [`${displayPath(file)}${line ? `:${line}` : ''}: failed to load: ${message}`];
}

/** Merges maps, later ones winning. The result has no prototype: a key may be `constructor`. */
export function mergeByKey<Value>(
  maps: (Readonly<Record<string, Value>> | undefined)[],
): Record<string, Value> {
  return Object.assign(Object.create(null), ...maps);
}
