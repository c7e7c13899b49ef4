import { runNx } from './nx';

/** Builds all that goes into the four tarballs. */
export default function setup(): void {
  runNx('run-many --targets build,types');
}
