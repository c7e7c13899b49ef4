import { fileURLToPath } from 'node:url';
import { defineConfig } from '@super-repo/rune';

// A relative path would start at the package root, which depends on where rune is called.
const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export default defineConfig({
  envFiles: { dev: beside('.env.dev'), prod: beside('.env.prod'), test: beside('.env.test') },
  scripts: {
    'env:show': 'echo "$STAGE at $API_URL"', // Try: env:show -e dev
  },
});
