import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { CHECKOUT } from '@super-repo/testing';

export interface Import {
  /** Paths start below `packages/`, as in `rune/src/cli.ts`. */
  from: string;
  specifier: string;
  /** The source file that it leads to. Undefined for a library. */
  to: string | undefined;
}

// `import ... from`, `export ... from` and a bare `import`, with or without `type`; `import()`; `require()`.
const IMPORT =
  /^(?:(?:import|export) [^'`=(]*from |\} from |import )'([^']+)';|\b(?:import|require)\(\s*'([^']+)'\s*\)/gm;

export const manifest = (name) =>
  JSON.parse(readFileSync(`${CHECKOUT}/packages/${name}/package.json`, 'utf8'));

export function specifiersIn(source: string): string[] {
  return [...source.matchAll(IMPORT)].map(([, fixed, lazy]) => fixed ?? lazy);
}

export function sourcesOf(name: string): { path: string; text: string }[] {
  return readdirSync(`${CHECKOUT}/packages/${name}/src`, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `${name}/src/${file}`)
    .map((path) => ({ path, text: readFileSync(`${CHECKOUT}/packages/${path}`, 'utf8') }));
}

export function importsOf(name: string): Import[] {
  return sourcesOf(name).flatMap(({ path: from, text }) =>
    specifiersIn(text).map((specifier) => ({
      from,
      specifier,
      to: specifier.startsWith('.') ? resolveFile(from, specifier) : undefined,
    })),
  );
}

function resolveFile(from: string, specifier: string): string {
  const base = posix.join(posix.dirname(from), specifier);
  const paths = [`${base}.ts`, `${base}/index.ts`];
  return paths.find((path) => existsSync(`${CHECKOUT}/packages/${path}`)) ?? base;
}

/** Each circle as `a -> b -> a`. It finds at least one in every tangle. */
export function findCircles(imports: readonly Pick<Import, 'from' | 'to'>[]): string[] {
  const circles: string[] = [];
  const finished = new Set<string>();
  const visit = (file: string, route: string[]) => {
    if (route.includes(file))
      circles.push([...route.slice(route.indexOf(file)), file].join(' -> '));
    if (route.includes(file) || finished.has(file)) return;
    for (const { from, to } of imports) if (from === file && to) visit(to, [...route, file]);
    finished.add(file);
  };
  for (const { from } of imports) visit(from, []);
  return circles;
}
