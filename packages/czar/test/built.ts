import { createRequire } from 'node:module';
import { CHECKOUT } from '@super-repo/testing';

export const czar = createRequire(import.meta.url)(`${CHECKOUT}/packages/cli/dist/czar.js`);
