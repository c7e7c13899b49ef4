import { defineConfig } from '@super-repo/rune';

const VITEST = 'vitest run --config vitest.workspace.ts';

export default defineConfig({
  env: { NX_DAEMON: false, NX_NO_CLOUD: true, VITE_CONFIG_NATIVE_IGNORE_WARNING: true },
  scripts: {
    // ─── workspace ───
    build: 'nx run-many --targets build', // Build every package, through Nx's cache
    types: 'nx run-many --targets types', // Build the type declarations, which packing needs
    test: `${VITEST} --project unit --project commands`, // Run the quick tests, building what they need; takes a filter
    'test:full': {
      description: 'Run the slow tests, and the generated ones at full size; takes a filter',
      run: `${VITEST} --project unit --project full --project packaging`,
      env: { TEST_EFFORT: 'thorough' },
    },
    'test:unit': `${VITEST} --project unit --maxWorkers 100%`, // Test from source, with no build; takes a filter
    'test:windows': 'vitest run --config config/vitest.windows.ts', // Test the tarball on Windows' Node, under Wine
    lint: 'biome check --error-on-warnings', // Lint all code and check its format
    format: 'biome check --write', // Format, and apply safe lint fixes
    typecheck: 'tsc', // Type-check the source
    bench: {
      description: 'Measure against the peers; takes suite names',
      run: ['nx run cli:build', 'node bench/run.mjs'],
    },
    demo: 'node examples/demo.mjs', // Show the commands at work in a temp folder

    picture: 'node config/picture.mjs', // Redraw the README's picture from the demo

    // ─── one package, called by Nx with -c ───
    bundle: 'tsup', // Bundle the package in the current folder
  },
});
