import { defineConfig } from '@super-repo/rune';

export default defineConfig({
  scripts: {
    // ─── greetings ───
    hello: 'echo Hello from rune', // Say hello
    // Two commands, in order
    steps: ['echo first', 'echo second'],
  },
});
