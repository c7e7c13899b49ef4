import { fakeClaude } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { outcome } from '../stack';
import { fixedClones } from './repos';
import { sample } from './samples';

const NOTE = '.super/_vault/repos/api.md';
const INDEX = '.super/_vault/index.md';

test("_vault: no summary is asked for again, and a new one replaces only a note's block", async () => {
  const box = (await fixedClones({ summary: { model: 'claude-sonnet-4-6' } })).write({
    '.super/_vault/catalog.json': sample('v1/vault/catalog.json'),
    [INDEX]: sample('v1/vault/index.md'),
    [NOTE]: sample('v1/vault/repos/api.md'),
  });
  const requests = await fakeClaude(box, {
    say: { purpose: 'It is new.', structure: '', entryPoints: [], buildAndTest: '' },
  });

  expect(await outcome(box, 'super summary')).toBe('0 api:up-to-date web:up-to-date');
  expect(requests).toHaveLength(0);
  // Only the catalog knew this, as web had no note.
  expect(box.read('.super/_vault/repos/web.md')).toMatch(
    /It shows the shop in a browser.*All files are at the top.*what it needs.*do not show how/s,
  );
  expect(box.read(INDEX).match(/# The stack/g)).toHaveLength(1);

  box.commit('.super/api', {});
  expect(await outcome(box, 'super summary')).toBe('0 api:summarised web:up-to-date');
  expect(box.read(NOTE)).toMatch(/^My own text above\.\n.*It is new\..*\nMy own text below\.\n$/s);
  expect(box.read(NOTE)).not.toContain('It serves the orders');
});
