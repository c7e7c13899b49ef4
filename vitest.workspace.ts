import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const UNIT = 'packages/*/test/**/*.unit.test.ts';
const FULL = 'packages/*/test/**/*.full.test.ts';
/** These need the type declarations too. */
const PACKAGING = 'packages/cli/test/{distribution/packaging,docs/examples}.full.test.ts';

const { paths } = JSON.parse(readFileSync('tsconfig.base.json', 'utf8')).compilerOptions;

/** Stands in for the bundler, so that a unit test can import any source file. */
const fromSource = {
  resolve: {
    // The same paths as TypeScript uses. Those with a `*` go last, as they match the most.
    alias: Object.entries<string[]>(paths)
      .sort(([a], [b]) => Number(a.includes('*')) - Number(b.includes('*')))
      .map(([name, [path]]) => ({
        find: new RegExp(`^${name.replace('*', '(.*)')}$`),
        replacement: resolve(path.replace('*', '$1')),
      })),
  },
  define: { VERSION: '"0.0.0"', BUILD_ID: '"source"' },
  plugins: [
    {
      name: 'shell-as-text',
      transform: (text: string, path: string) =>
        /\.(bash|zsh|fish)$/.test(path) ? `export default ${JSON.stringify(text)};` : undefined,
    },
  ],
};

/** These files take longest. If one started last, the other workers would wait for it. */
const LONGEST = /\/test\/(release|distribution|nx|links)\//;

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): number => Number(LONGEST.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}

const throughCommands = {
  globalSetup: 'config/test-setup/commands.ts',
  isolate: false,
  testTimeout: 90_000,
  hookTimeout: 300_000,
};

// A project's `globalSetup` runs only if one of its tests was chosen, so a filter also limits the build.
export default defineConfig({
  test: {
    // Most tests wait on child processes, so more workers than cores still pays.
    maxWorkers: 4,
    sequence: { sequencer: LongestFirst },
    globalSetup: 'config/test-setup/cache.ts',
    projects: [
      {
        ...fromSource,
        test: {
          name: 'unit',
          include: [UNIT],
          // Without isolation each worker loads the source once, not once for each test file.
          isolate: false,
          // Keeps each transpiled file, keyed on its content.
          experimental: { fsModuleCache: true },
          testTimeout: 30_000,
        },
      },
      {
        test: {
          ...throughCommands,
          name: 'commands',
          include: ['packages/*/test/**/*.test.ts'],
          exclude: [UNIT, FULL],
        },
      },
      { test: { ...throughCommands, name: 'full', include: [FULL], exclude: [PACKAGING] } },
      {
        test: {
          ...throughCommands,
          name: 'packaging',
          include: [PACKAGING],
          globalSetup: 'config/test-setup/packaging.ts',
        },
      },
    ],
  },
});
