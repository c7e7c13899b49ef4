import { resolve } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';

interface Program {
  /** The first part's file is NAME.js, and the second's NAME-rest.js. */
  name: string;
  entry: string;
  /** Modules that are loaded on demand, but by nearly every run. */
  usual: readonly string[];
}

const OURS = /[\\/]packages[\\/][^\\/]+[\\/]src[\\/].*\.ts$/;
const quote = JSON.stringify;

/**
 * Bundles a program as two files: what its entry needs at once, and all that it loads on demand.
 * V8 pays for each function of a file, used or not. Every module of ours is in exactly one part, and
 * the other reaches it through that part's `modules`. Gives file name -> code.
 */
export async function bundleInTwoParts(
  program: Program,
  options: BuildOptions,
): Promise<Record<string, string>> {
  const { name, entry, usual } = program;
  let early = new Set(usual);
  for (;;) {
    const late = new Set<string>();
    const first = await bundlePart(
      `import ${quote(entry)};\n${await shareExports(early, options)}`,
      linkTo(
        `${name}-rest`,
        (path, isOnDemand) => isOnDemand && !early.has(path) && Boolean(late.add(path)),
      ),
      options,
    );
    // Sharing all of a module's exports can draw in further modules, which must then be shared too.
    const found = new Set([...early, ...first.modules]);
    if (found.size === early.size) {
      const loaders = [...late]
        .sort()
        .map((path) => `${idOf(path)}: () => require(${quote(path)})`);
      const rest = await bundlePart(
        `export const modules = () => ({${loaders.join(',')}});`,
        linkTo(name, (path) => early.has(path)),
        options,
      );
      return { [`${name}.js`]: first.code, [`${name}-rest.js`]: rest.code };
    }
    early = found;
  }
}

async function bundlePart(
  contents: string,
  link: Plugin,
  options: BuildOptions,
): Promise<{ code: string; modules: string[] }> {
  const { outputFiles, metafile } = await build({
    ...options,
    stdin: { contents, resolveDir: process.cwd() },
    plugins: [link, ...(options.plugins ?? [])],
    bundle: true,
    format: 'cjs',
    write: false,
    metafile: true,
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return {
    code: outputFiles[0]?.text ?? '',
    modules: inputs
      .filter(([path, { bytesInOutput }]) => bytesInOutput > 0 && !path.startsWith('other-part:'))
      .map(([path]) => resolve(path))
      .filter((path) => OURS.test(path)),
  };
}

/** The first part's `modules`. Each is made only when asked for, so that sharing costs a plain run nothing. */
async function shareExports(paths: ReadonlySet<string>, options: BuildOptions): Promise<string> {
  const { metafile } = await build({
    tsconfig: options.tsconfig ?? '',
    entryPoints: [...paths],
    format: 'esm',
    outdir: '.',
    logLevel: 'error',
    write: false,
    metafile: true,
  });
  const modules = Object.values(metafile.outputs).map(({ entryPoint = '', exports }, index) => {
    const path = resolve(entryPoint);
    const getters = exports.map((each) => `get ${each}() { return m${index}.${each}; }`);
    return [
      `import * as m${index} from ${quote(path)};`,
      `${idOf(path)}: () => ({${getters.join(',')}})`,
    ];
  });
  return `${modules.map(([line]) => line).join('\n')}
export const modules = () => ({${modules.map(([, member]) => member).join(',')}});`;
}

function linkTo(part: string, isThere: (path: string, isOnDemand: boolean) => boolean): Plugin {
  return {
    name: 'other-part',
    setup(bundler) {
      bundler.onResolve(
        { filter: /^(\.|@super-repo\/)/ },
        async ({ path, kind, resolveDir, namespace, pluginData }) => {
          if (namespace === 'other-part') return { path, external: true };
          if (pluginData) return undefined;
          const found = await bundler.resolve(path, { kind, resolveDir, pluginData: 'resolving' });
          const isLinked =
            OURS.test(found.path) && isThere(found.path, kind !== 'import-statement');
          return isLinked
            ? { path: idOf(found.path), namespace: 'other-part', sideEffects: false }
            : undefined;
        },
      );
      bundler.onLoad({ filter: /./, namespace: 'other-part' }, ({ path }) => ({
        contents: `module.exports = require('./${part}').modules()[${path}]();`,
      }));
    },
  };
}

function idOf(path: string): string {
  return quote(OURS.exec(path)?.[0].replaceAll('\\', '/').slice('/packages/'.length));
}
