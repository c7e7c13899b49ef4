import { readdirSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Most tests wait on child processes, so more workers than cores still pays.
    maxWorkers: 3,
    projects: readdirSync('packages').map((name) => ({
      test: {
        name,
        include: [`packages/${name}/test/**/*.test.ts`],
        testTimeout: 90_000,
        hookTimeout: 300_000,
      },
    })),
  },
});
