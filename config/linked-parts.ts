import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';

// Node's start-up grows with a bundle's size, even from V8's code cache. So a program can be cut
// into parts that are loaded when first needed. Each module is in exactly one part, and the others
// reach it through that part's table of modules. `start.js` answers `require('part:NAME')`.

export interface Linked {
  /** Part name -> the path of its entry point, which only `plugin` can load. */
  entry: Record<string, string>;
  plugin: Plugin;
}

/**
 * Each part takes the modules that its seeds import statically, unless an earlier part has them. A
 * seed matches a module's path. The first part also has the program's own `source`, and the last
 * takes all that is left.
 */
export async function linkParts(
  source: string,
  seeds: Record<string, RegExp>,
  options: BuildOptions,
): Promise<Linked> {
  const { metafile } = await build({
    ...options,
    entryPoints: [source],
    bundle: true,
    write: false,
    metafile: true,
  });
  const names = Object.keys(seeds);
  const partOf = assignParts(metafile, source, seeds);
  // The first part's own modules all run at the start. esbuild wraps a module in a function, with
  // all that it imports, if anything loads it lazily. So such loads go through the table too.
  const isEager = (path: string): boolean =>
    partOf.get(path) === names[0] && !path.includes('node_modules');
  const links = Object.entries(metafile.inputs).flatMap(([from, { imports }]) =>
    imports
      .filter(
        ({ path, kind, external }) =>
          !external &&
          (partOf.get(path) !== partOf.get(from) || (isEager(path) && kind !== 'import-statement')),
      )
      .map(({ path, original }) => ({ key: `${resolve(from)} ${original}`, path })),
  );
  const targets = new Map(links.map(({ key, path }) => [key, path]));
  const shared = [...new Set(targets.values())].sort();
  const exported = await exportsOf(shared.filter(isEager), options);
  const quote = JSON.stringify;
  const entryOf = (name: string): string => {
    const own = shared.filter((path) => partOf.get(path) === name);
    const table = own.map((path) => {
      const [index, file] = [shared.indexOf(path), quote(resolve(path))];
      if (!isEager(path)) return `exports[${index}] = () => require(${file});`;
      // Listing the names keeps esbuild from defining a getter for each of them at the start. The
      // values are copied, so such a module must not export a `let`.
      const members = exported.get(path)?.map((key) => `${key}: part${index}.${key}`);
      return `import * as part${index} from ${file}; exports[${index}] = () => ({ ${members} });`;
    });
    // The other parts are opened at once, because a script may delete or replace them.
    const start = [
      ...names.slice(1).map((other) => `require('part:${other}');`),
      readFileSync(source, 'utf8'),
    ];
    return [...table, ...(name === names[0] ? start : [])].join('\n');
  };
  const plugin: Plugin = {
    name: 'linked-parts',
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, ({ kind, path, importer }) => {
        if (path.startsWith('part:')) return { path, external: true };
        if (kind === 'entry-point')
          return { path: path.slice(path.indexOf('?') + 1), namespace: 'part' };
        const target = targets.get(`${importer} ${path}`);
        return target
          ? { path: `linked${shared.indexOf(target)}`, namespace: 'linked' }
          : undefined;
      });
      bundler.onLoad({ filter: /./, namespace: 'part' }, ({ path }) => ({
        contents: entryOf(path),
        resolveDir: dirname(source),
        loader: 'ts',
      }));
      bundler.onLoad({ filter: /./, namespace: 'linked' }, ({ path }) => {
        const index = Number(path.slice('linked'.length));
        return {
          contents: `module.exports = require('part:${partOf.get(shared[index] ?? '')}')()[${index}]();`,
        };
      });
    },
  };
  return { entry: Object.fromEntries(names.map((name) => [name, `${source}?${name}`])), plugin };
}

/**
 * esbuild copies a linked module's exports for each file that imports it, which ours do not need.
 */
export function withoutCopies(code: string): string {
  return code.replace(/__toESM\(\s*(require_linked\d+\(\s*\))\s*\)/g, '$1');
}

/** The names that each module exports. */
async function exportsOf(
  paths: string[],
  { tsconfig }: BuildOptions,
): Promise<Map<string, string[]>> {
  const { metafile } = await build({
    ...(tsconfig && { tsconfig }),
    entryPoints: paths,
    outdir: 'unused',
    format: 'esm',
    write: false,
    metafile: true,
  });
  return new Map(
    Object.values(metafile.outputs).map(({ entryPoint = '', exports }) => [entryPoint, exports]),
  );
}

function assignParts(
  { inputs }: Metafile,
  source: string,
  seeds: Record<string, RegExp>,
): Map<string, string> {
  const partOf = new Map<string, string>();
  for (const [name, seed] of Object.entries(seeds)) {
    const reached = new Set(
      Object.keys(inputs).filter(
        (path) => path === source || seed.test(resolve(path).replaceAll('\\', '/')),
      ),
    );
    for (const path of reached) {
      if (partOf.has(path)) continue;
      partOf.set(path, name);
      // A package's own `require` calls are not lazy, as ours are.
      for (const { path: next, kind, external } of inputs[path]?.imports ?? [])
        if (!external && (kind === 'import-statement' || path.includes('node_modules')))
          reached.add(next);
    }
  }
  return partOf;
}
