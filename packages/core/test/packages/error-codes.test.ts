import { CHECKOUT, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { managerErrorCode } from '../../src/packages/error-codes';

const PNPM = `node ${CHECKOUT}/node_modules/pnpm/bin/pnpm.cjs`;
const ABSENT = { dependencies: { absent: '1.0.0' } };
const MISLEADING = { scripts: { postinstall: 'echo npm error code E409; exit 3' } };

test.each([
  { manager: 'npm', manifest: ABSENT, code: 'ENOTCACHED' },
  { manager: PNPM, manifest: ABSENT, code: 'ERR_PNPM_NO_OFFLINE_META' },
  { manager: 'npm', manifest: MISLEADING, code: '3' },
  { manager: PNPM, manifest: MISLEADING, code: 'ELIFECYCLE' },
])('the code $code is read from what the real tool prints', async ({ manager, manifest, code }) => {
  const box = sandbox({ 'package.json': manifest });
  expect(managerErrorCode((await box.run(`${manager} install --offline 2>&1`)).stdout)).toBe(code);
});

test('a code in the middle of a line is none', () => {
  const output = 'ok 1 - retries on ENOSPC\nnpm error npm error code E401\n[ERROR] of a script';
  expect(managerErrorCode(output)).toBeUndefined();
});
