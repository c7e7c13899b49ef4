import { expect, test } from 'vitest';
import { BUMP, outcome, shop } from '../shop';

const LONG = 'Add paging to every list of the shop, so that long lists load at once';
const TICKET = {
  parserOpts: { headerPattern: '^([A-Z]+-\\d+) (.*)$', headerCorrespondence: ['scope', 'subject'] },
};

async function shopWith(title: string, config: object) {
  return (await shop({ agent: BUMP })).write({
    'tasks/bump.md': `---\ntitle: ${title}\n---\n`,
    '.commitlintrc.json': config,
  });
}

test.each([
  {
    title: LONG,
    config: { extends: '@commitlint/config-angular' },
    header: 'feat: add paging to every list of the shop, so that long lists...',
  },
  {
    title: 'Fix paging',
    config: { rules: { 'type-enum': [2, 'always', ['Feat', 'Fix']] } },
    header: 'Fix: Fix paging',
  },
  {
    title: 'SHOP-12 Add paging',
    config: { parserPreset: TICKET, rules: { 'scope-empty': [2, 'never'] } },
    header: 'SHOP-12 Add paging',
  },
])('under a commitlint config, the header is $header', async ({ title, config, header }) => {
  const box = await shopWith(title, config);
  expect(await outcome(box)).toMatch(/^0 .* bump:done/);
  expect(box.git('.super/api', 'log', '-1', '--format=%s', 'factory/bump')).toBe(header);
});

test('a title that the config cannot accept fails before any work is done', async () => {
  const box = await shopWith('Add paging', { rules: { 'scope-empty': [2, 'never'] } });
  const { code, stdout, stderr } = await box.run('super factory run');
  expect({ code, branches: box.git('.super/api', 'branch', '--list', 'factory/*') }).toEqual({
    code: 1,
    branches: '',
  });
  expect(stdout + stderr).toContain('gives no valid commit message');
});
