export { runReported } from './run-reported';
export type { OutputMode } from './sinks';
export { Spool } from './spool';
