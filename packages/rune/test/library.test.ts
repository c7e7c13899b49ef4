import { CHECKOUT } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { project } from './project';

const program = (body) => `import * as rune from '${CHECKOUT}/packages/cli/dist/rune.js';\n${body}`;

test('a program loads, lists and runs a config, and nothing else is printed', async () => {
  const box = project(`prea: 'echo pre',\na: 'echo $V; exit 3', // Says`, '', {
    '.env.dev': 'V=v',
    'main.mjs': program(`const { config, path } = await rune.loadConfig({ cwd: '.' });
      const { spec } = rune.findScript(config, 'a');
      const { exitCode } = await rune.runScript({ config, configPath: path, script: spec, envFiles: ['dev'] });
      console.log('exit code:', exitCode);
      console.log('unknown script:', rune.findScript(config, 'b'));
      console.log('config above:', await rune.loadConfig({ cwd: '..' }));
      console.log('described:', rune.renderList(config).includes('Says'));
      try { rune.parseConfig({ scripts: 1 }); } catch (error) { console.log('RuneConfigError:', error instanceof rune.RuneConfigError); }`),
  });
  expect(await box.run('node main.mjs')).toMatchObject({
    code: 0,
    stdout:
      'pre\nv\nexit code: 3\nunknown script: null\nconfig above: null\ndescribed: true\nRuneConfigError: true\n',
    stderr: '',
  });
});

test('load, run and asyncRun work from a program', async () => {
  const box = project('', '', {
    'main.mjs':
      program(`rune.onRunEvent((event) => event.type === 'task-start' && event.name === 'a' && console.log('event'));
      rune.load({ a: ['~$echo a'], bad: 'exit 2' });
      await rune.asyncRun('a');
      rune.run('bad', (error) => console.log(error.message));`),
  });
  expect(await box.out('node main.mjs')).toBe('event\na\nbad exited with code 2\n');
});
