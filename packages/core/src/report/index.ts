export { runReported } from './run-reported';
export type { OutputMode } from './sinks';
