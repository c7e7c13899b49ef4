import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { type BuildOptions, type Plugin, transform } from 'esbuild';
import type { Options } from 'tsup';
import { LIBRARIES } from '../packages/core/src/start/libraries/names';

import { bundleInTwoParts } from './two-parts';

// Names are kept and lines are short, so that a stack trace is still of use.
const SMALL = {
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  supported: { 'dynamic-import': false },
};
const MAIN_FIELDS = ['module', 'main'];

/** What each program's most frequent call loads on demand: `rune NAME`, `czar validate`, `super status`. */
const USUAL: Record<string, string[]> = {
  rune: ['rune/src/provided.ts'],
  czar: ['czar/src/commands/validate.ts', 'czar/src/git/message-file.ts'],
  super: [
    'cli/src/commands/program.ts',
    'cli/src/commands/loose-flags.ts',
    'cli/src/commands/status.ts',
  ],
};

const root = join(process.cwd(), '..', '..');

/**
 * The build of the package in the current folder. Siblings and `devDependencies` are bundled;
 * `dependencies` are installed, because they are only ever loaded on demand.
 *
 * The output is CommonJS, which Node starts faster than ES modules, and which serves `import` and
 * `require` from one copy. `api` is split into chunks that load when used. Each of `programs` is two
 * files instead, which `start.js` runs from V8's code cache.
 */
export function bundle(
  api: Record<string, string>,
  programs: Record<string, string> = {},
  schemas: readonly string[] = [],
): Options[] {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };
  rmSync('dist', { recursive: true, force: true });
  const shared: Options = {
    tsconfig: join(root, 'tsconfig.base.json'),
    outExtension: () => ({ js: '.js' }),
    target: 'node20.19',
    removeNodeProtocol: false,
    silent: true,
    define: { VERSION: JSON.stringify(version), BUILD_ID: JSON.stringify(buildId()) },
    loader: { '.sh': 'text', '.bash': 'text', '.zsh': 'text', '.fish': 'text' },
    esbuildOptions(options) {
      Object.assign(options, { mainFields: MAIN_FIELDS }, !options.splitting && SMALL);
    },
    esbuildPlugins: [licenses],
  };
  const builds: Options[] = [
    // esbuild splits only ES modules, so each chunk is converted afterwards.
    {
      ...shared,
      entry: api,
      format: 'esm',
      splitting: true,
      plugins: [{ name: 'cjs', renderChunk: toCommonJs }],
    },
  ];
  // Types take most of the build's time. NO_DTS=1 leaves them out, for a quick try.
  if (!process.env.NO_DTS)
    builds.push({ ...shared, entry: api, format: 'cjs', dts: { only: true } });
  if (Object.keys(programs).length === 0) return builds;
  const library: Options = {
    ...shared,
    outDir: 'dist/programs',
    format: 'cjs',
    plugins: [{ name: 'program', renderChunk: toProgram }],
  };
  const libraries = [...new Set(LIBRARIES.values())].map(
    (name) => `../core/src/start/libraries/${name}.ts`,
  );

  return [
    ...builds,
    {
      ...shared,
      entry: { start: '../core/src/start/index.ts' },
      format: 'cjs',
      onSuccess: () => writePrograms(programs, shared),
    },
    {
      ...library,
      entry: libraries,
      esbuildPlugins: [licenses, withoutChildProcess],
      onSuccess: () => writeSchemas(schemas),
    },
  ];
}

async function writePrograms(
  programs: Record<string, string>,
  { tsconfig = '', define = {}, loader = {} }: Options,
): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8')) as {
    dependencies: object;
  };
  const options: BuildOptions = {
    ...SMALL,
    tsconfig,
    define,
    loader,
    platform: 'node',
    target: 'node20.19',
    mainFields: MAIN_FIELDS,
    external: [...Object.keys(dependencies), ...LIBRARIES.keys()],
    plugins: [licenses],
  };
  mkdirSync('dist/programs', { recursive: true });
  for (const [name, entry] of Object.entries(programs)) {
    const usual = (USUAL[name] ?? []).map((path) => join(root, 'packages', path));
    const files = await bundleInTwoParts({ name, entry: resolve(entry), usual }, options);
    for (const [file, code] of Object.entries(files))
      writeFileSync(`dist/programs/${file}`, toProgram(code).code);
  }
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

/** A function that `start.js` can call, in ASCII (quicker to read), behind a hash of itself. */
function toProgram(code: string): { code: string } {
  const ascii = code.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const hash = createHash('sha256').update(ascii).digest('hex');
  return {
    code: `/*${hash}*/(function (exports, require, module, __filename, __dirname) {${ascii}\n})`,
  };
}

async function toCommonJs(code: string): Promise<{ code: string }> {
  const options = {
    format: 'cjs',
    platform: 'node',
    supported: { 'dynamic-import': false },
  } as const;
  return { code: (await transform(code, options)).code };
}

/** What users have cached was made by this code and these dependencies, and is dropped with them. */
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

/** commander loads this, in 5 ms, only to start subcommands that are programs of their own. We have none. */
const withoutChildProcess: Plugin = {
  name: 'without-child-process',
  setup(build) {
    build.onLoad({ filter: /commander[\\/]lib[\\/]command\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace("require('node:child_process')", 'undefined'),
    }));
  },
};

const bundled = new Set<string>();
const licenses: Plugin = {
  name: 'licenses',
  setup(build) {
    build.onEnd(({ metafile }) => {
      for (const path of Object.keys(metafile?.inputs ?? {})) {
        const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];
        if (folder) bundled.add(folder);
      }
      mkdirSync('dist', { recursive: true });
      writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licenseNotices());
    });
  },
};

/** Bundling a package means shipping its licence. */
function licenseNotices(): string {
  return [...bundled]
    .sort()
    .map((folder) => {
      const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<
        string,
        string
      >;
      const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      const text = file
        ? readFileSync(join(folder, file), 'utf8')
        : `Licence: ${manifest.license}\n`;
      return `===== ${manifest.name} ${manifest.version} =====\n\n${text}`;
    })
    .join('\n');
}
