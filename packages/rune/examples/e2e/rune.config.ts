import { defineConfig } from '@super-repo/rune';

const api = Number(process.env.API_PORT ?? 4310);
const web = Number(process.env.WEB_PORT ?? 4311);

export default defineConfig({
  env: { API_PORT: api, WEB_PORT: web },
  scripts: {
    api: { run: 'node api.mjs', ready: { port: api } }, // Serve the API
    web: { run: 'node web.mjs', ready: { log: /listening/ } }, // Serve the page
    e2e: { deps: ['api', 'web'], run: 'node check.mjs', timeout: '30s' }, // Start both, test, stop both
  },
});
