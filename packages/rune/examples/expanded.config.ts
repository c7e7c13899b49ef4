import { concurrent, defineConfig, env, exec, serial } from '@super-repo/rune';

export default defineConfig({
  extends: './basic.config.ts',
  env: { GREETING: 'Hello' },
  scripts: {
    // ─── the object form ───
    greet: {
      description: 'Greet with variables, from the folder above',
      run: 'echo "$GREETING, $WHO"',
      env: { WHO: 'world' },
      cwd: '..',
    },
    release: { deps: ['greet', 'hello'], run: 'echo released', finally: 'echo "$RUNE_OUTCOME"' },

    // ─── helpers and functions ───
    both: concurrent('hello', 'steps'), // Two scripts at once
    staged: serial(env({ STAGE: 'test' }), exec('echo "stage: $STAGE"')), // A variable for later steps
    choose: ({ argOpts }) => (argOpts.long ? 'steps' : 'hello'), // Try: choose --long
  },
});
