import { runNx } from './nx';

/** The cli package holds all three commands and the whole library. */
export default function setup(): void {
  runNx('run cli:build');
}
