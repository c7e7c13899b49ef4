import { sandbox } from '@super-repo/testing';

/** A sandbox whose rune config has these scripts, given as source, and any other keys in `more`. */
export function project(scripts, more = '', files = {}) {
  return sandbox({
    'package.json': { name: 'demo', version: '1.2.3' },
    'rune.config.ts': config(scripts, more),
    ...files,
  });
}

export function config(scripts, more = '') {
  return `import { concurrent, defineConfig, env, exec, serial, stop } from '@super-repo/rune';
export default defineConfig({ ${more}
scripts: {
${scripts}
} });`;
}
