import { startProgram } from '@super-repo/core/start';

/** What the bin calls. */
export function start(): void {
  startProgram({ name: 'czar' });
}
