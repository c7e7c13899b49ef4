import { generateKeyPairSync } from 'node:crypto';
import { fakeClaude, fakeToken, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';

const reply = (type) => ({
  say: { type, scope: 'api', description: 'add paging', body: 'Lists grew long.', breaking: '' },
});

test('the message comes from a bounded diff with nothing private in it, and must be valid', async () => {
  const key = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });
  const box = sandbox();
  box.commit('.', {
    'czar.config.json': { scopes: ['api'] },
    'deploy.txt': `${key}${'\n'.repeat(9)}`,
  });
  box.write({
    'a.js': `visible '${fakeToken('ghp_', 'LEAK')}'`,
    'long.js': '😀'.repeat(200_000),
    'yarn.lock': 'HIDDEN',
    '.env.production': 'HIDDEN',
    'x.bin': 'HIDDEN\0',
    'deploy.txt': `${key}${'\n'.repeat(9)}HIDDEN`,
  });
  const requests = await fakeClaude(box, reply('feature'), reply('feat'));
  expect((await box.run('git add .; czar commit --ai')).stderr).toContain('--yes');
  await box.out('czar commit --ai --yes');
  expect(box.git('.', 'log', '-1', '--format=%B')).toBe(
    'feat(api): add paging\n\nLists grew long.',
  );
  const sent = requests[0].messages[0].content;
  expect(sent).toMatch(/yarn.lock.*\+visible/s);
  expect(requests).toHaveLength(2);
  expect(sent).not.toMatch(/HIDDEN|LEAK/);
  expect(sent.length).toBeLessThan(20_000);
  expect(requests[0].system).toContain('one of: api');
});

test('on a terminal it opens in the preview, and --all stages nothing until then', async () => {
  const box = sandbox();
  box.commit('.', {});
  const requests = await fakeClaude(box.write({ new: 'fresh' }), reply('feat'));
  const run = await box.terminal('czar --ai --all');
  await run.waitFor('Ready?');
  expect(box.git('.', 'status', '-s')).toBe('?? new');
  expect(requests[0].messages[0].content).toContain('+fresh');
  run.type('\r');
  expect((await run.done).stdout).toMatch(/\[main \w+\] feat\(api\): add paging/);
});

test('with --amend, Claude sees the last commit too', async () => {
  const box = sandbox();
  box.commit('.', { old: 'earlier' });
  box.commit('.', { a: 'committed' }, 'wip');
  const requests = await fakeClaude(box.write({ b: 'staged' }), reply('feat'));
  await box.out('git add b && czar commit --amend --ai --yes');
  const sent = requests[0].messages[0].content;
  expect(sent).toMatch(/\+committed.*\+staged/s);
  expect(sent).not.toContain('earlier');
  expect(box.git('.', 'log', '--format=%s')).toMatch(/^feat\(api\): add paging\n.*$/);
});
