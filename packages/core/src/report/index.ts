export { type OutputMode, runReported } from './run-reported';
