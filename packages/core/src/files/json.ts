import { displayPath } from './paths';
import { readText } from './text';

interface JsonOptions {
  /** Accept comments and trailing commas. */
  lenient?: boolean;
  /** Skip the size limit. For our own files, which grow with the number of repos or inputs. */
  unlimited?: boolean;
}

export async function readJson(path: string, options?: JsonOptions): Promise<unknown> {
  return parseJson(readText(path, options?.unlimited), displayPath(path), options);
}

async function parseJson(text: string, name: string, options: JsonOptions = {}): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    const { parseOrExplain } = await import('./json-faults');
    return parseOrExplain(text, name, options.lenient ?? false);
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The object that the keys lead to, or else an empty one. */
export function tableAt(start: unknown, ...keys: string[]): Record<string, unknown> {
  const value = keys.reduce((outer, key) => (isRecord(outer) ? outer[key] : undefined), start);
  return isRecord(value) ? value : {};
}
