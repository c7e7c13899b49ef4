import { join } from 'node:path';

export const CHECKOUT = join(__dirname, '..', '..', '..');
export const BINS = join(CHECKOUT, 'packages', 'cli', 'bin');
