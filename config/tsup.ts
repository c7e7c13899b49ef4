import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transform } from 'esbuild';
import type { Options } from 'tsup';
import { licenses } from './licenses';

interface Package {
  /** Name in `dist` -> source, for each library entry point. */
  api: Record<string, string>;
  /** Command -> source. Each command also gets the JSON Schema of its config. */
  bins?: Record<string, string>;
}

// Names are kept and lines are short, so that a stack trace is still of use.
const SMALL = { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 };
// Code that runs from V8's cache cannot call `import()`, so that becomes `require()`.
const NO_DYNAMIC_IMPORT = { 'dynamic-import': false };

/** What a package's bins load first. */
const START = 'src/start.ts';

const root = join(process.cwd(), '..', '..');
const tsconfig = join(root, 'tsconfig.base.json');

/**
 * The build of the package in the current folder. `tsup` writes its code to `dist`, and
 * `tsup --dts-only` writes its types to `types`.
 */
export function bundle(contents: Package): (flags: Options) => Options[] {
  return (flags) => (flags.dts ? [types(contents)] : code(contents));
}

function types({ api, bins }: Package): Options {
  const entry = bins ? { ...api, start: START } : api;
  return { entry, tsconfig, format: 'cjs', outDir: 'types', clean: true, silent: true };
}

/**
 * Sibling packages and `devDependencies` are bundled. `dependencies` are not, because they are only
 * ever loaded on demand. The output is CommonJS: Node starts it faster than ES modules, and one
 * copy serves both `import` and `require`.
 */
function code({ api, bins = {} }: Package): Options[] {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };
  const commands = Object.keys(bins);
  clearDist(commands);
  const shared: Options = {
    tsconfig,
    format: 'cjs',
    outExtension: () => ({ js: '.js' }),
    target: 'node20.19',
    removeNodeProtocol: false,
    silent: true,
    define: { VERSION: JSON.stringify(version), BUILD_ID: JSON.stringify(buildId()) },
    loader: { '.bash': 'text', '.zsh': 'text', '.fish': 'text' },
    esbuildOptions(options) {
      options.mainFields = ['module', 'main'];
      if (!options.splitting) Object.assign(options, SMALL, { supported: NO_DYNAMIC_IMPORT });
    },
    esbuildPlugins: [licenses],
  };
  // The library is split into chunks that load when used. esbuild splits only ES modules, so each
  // chunk is converted afterwards.
  const library: Options = {
    ...shared,
    entry: api,
    format: 'esm',
    splitting: true,
    plugins: [{ name: 'cjs', renderChunk: toCommonJs }],
  };
  if (commands.length === 0) return [library];
  // Each command is a bundle, which `start.js` runs from V8's code cache.
  const programs: Options = { ...shared, entry: bins, outDir: 'dist/programs' };
  const starter: Options = {
    ...shared,
    entry: { start: START },
    onSuccess: () => writeSchemas(commands),
  };
  return [library, programs, starter];
}

/** The commands stay until they are overwritten, so that a failed build leaves a working `rune`. */
function clearDist(commands: readonly string[]): void {
  const kept = ['start.js', 'programs', ...commands.map((name) => join('programs', `${name}.js`))];
  mkdirSync('dist', { recursive: true });
  for (const path of readdirSync('dist', { recursive: true, encoding: 'utf8' }))
    if (!kept.includes(path)) rmSync(join('dist', path), { recursive: true, force: true });
}

/** Identifies this code and these dependencies. A user's cache from another build is not used. */
function buildId(): string {
  const sources = readdirSync(join(root, 'packages')).flatMap((name) => {
    const folder = join(root, 'packages', name, 'src');
    const files = existsSync(folder)
      ? readdirSync(folder, { recursive: true, encoding: 'utf8' })
      : [];
    return files.filter((file) => file.endsWith('.ts')).map((file) => join(folder, file));
  });
  const hash = createHash('sha256');
  for (const file of [join(root, 'pnpm-lock.yaml'), ...sources.sort()])
    hash.update(readFileSync(file));
  return hash.digest('hex').slice(0, 12);
}

async function toCommonJs(code: string): Promise<{ code: string }> {
  const options = { format: 'cjs', platform: 'node', supported: NO_DYNAMIC_IMPORT } as const;
  return { code: (await transform(code, options)).code };
}

/** Writes `dist/schemas/NAME.json` from each tool's zod schema. */
async function writeSchemas(tools: readonly string[]): Promise<void> {
  const { createJiti } = createRequire(join(root, 'package.json'))('jiti') as typeof import('jiti');
  const jiti = createJiti(join(root, 'package.json'), { fsCache: false });
  const { configJsonSchema } = await jiti.import<
    typeof import('../packages/core/src/config/json-schema')
  >('./packages/core/src/config/json-schema.ts');
  mkdirSync('dist/schemas', { recursive: true });
  for (const tool of tools) {
    const { configSchema } = await jiti.import<{
      configSchema: Parameters<typeof configJsonSchema>[0];
    }>(`./packages/${tool === 'super' ? 'cli' : tool}/src/config/schema.ts`);
    writeFileSync(
      `dist/schemas/${tool}.json`,
      `${JSON.stringify(configJsonSchema(configSchema, `${tool} config`), null, 2)}\n`,
    );
  }
}
