import { basename, extname } from 'node:path';
import { isRecord, parseYaml, readJson, readText, remember } from '@super-repo/core/files';

export function isCode(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path);
}

/** Reads JSON, or YAML. A file without an extension is YAML, which JSON is a part of. */
export async function readData(path: string): Promise<unknown> {
  const text = readText(path);
  if (text.trim() === '') return undefined;
  if (extname(path).toLowerCase() === '.json') return readJson(path, { lenient: true });
  const json = remember(`yaml ${path}`, text, () =>
    JSON.stringify(parseYaml(text, path) ?? null, (_, value: unknown) =>
      value === Infinity ? 'Infinity' : value,
    ),
  );
  return JSON.parse(json) ?? undefined;
}

/** A manifest, and the file that sets up cosmiconfig, hold commitlint's config in a field. */
export function configIn(path: string, contents: unknown): unknown {
  const isHolder =
    /^package\.(json|yaml)$/.test(basename(path)) ||
    (isRecord(contents) && 'cosmiconfig' in contents);
  if (!isHolder) return contents ?? undefined;
  return (isRecord(contents) && contents.commitlint) || undefined;
}
