import { defineConfig } from '@super-repo/rune';

export default defineConfig({
  env: { NX_DAEMON: false, NX_NO_CLOUD: true, VITE_CONFIG_NATIVE_IGNORE_WARNING: true },
  scripts: {
    // ─── workspace ───
    build: 'nx run-many --targets build', // Build every package, through Nx's cache
    test: {
      description: 'Build, then run the tests; takes vitest arguments',
      deps: ['build'],
      run: 'vitest run --config vitest.workspace.ts',
    },
    lint: 'biome check --error-on-warnings', // Lint all code and check its format
    format: 'biome check --write', // Format, and apply safe lint fixes
    typecheck: 'tsc', // Type-check the source
    bench: {
      description: 'Measure against the peers; takes suite names',
      deps: ['build'],
      run: 'node bench/run.mjs',
    },
    demo: 'node examples/demo.mjs', // Show the commands at work in a temp folder

    picture: 'node config/picture.mjs', // Redraw the README's picture from the demo

    // ─── one package, called by Nx with -c ───
    bundle: 'tsup', // Bundle the package in the current folder
  },
});
