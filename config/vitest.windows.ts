import { defineConfig } from 'vitest/config';

// These tests are not part of `npm test`: they need Wine, which is large and only runs on x64.
export default defineConfig({
  test: {
    include: ['packages/cli/test/windows/*.wine.ts'],
    globalSetup: ['config/test-setup/packaging.ts', 'packages/cli/test/windows/set-up.ts'],
    fileParallelism: false,
    testTimeout: 180_000,
  },
});
