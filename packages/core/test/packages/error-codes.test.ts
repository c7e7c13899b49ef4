import { CHECKOUT, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { managerErrorCodes } from '../../src/packages/error-codes';

const PNPM = `node ${CHECKOUT}/node_modules/pnpm/bin/pnpm.cjs`;

test.each([
  { command: 'npm install --offline', code: 'ENOTCACHED' },
  { command: `${PNPM} install --offline`, code: 'ERR_PNPM_NO_OFFLINE_META' },
])('the code $code is read from what the real tool prints', async ({ command, code }) => {
  const box = sandbox({ 'package.json': { dependencies: { absent: '1.0.0' } } });
  const { stdout, stderr } = await box.run(command);
  expect(managerErrorCodes(stdout + stderr)).toEqual([code]);
});

test('a code in the middle of a line is none', () => {
  const output = 'ok 1 - retries on ENOSPC\nnpm error npm error code E401\n[ERROR] of a script';
  expect(managerErrorCodes(output)).toEqual([]);
});
