export type { ErrorCode } from './codes';
export {
  ConfigError,
  codeOf,
  type Fault,
  faultOf,
  interruptedError,
  isSystemError,
  messageOf,
  SuperRepoError,
  systemCodeOf,
  UsageError,
  withHint,
} from './errors';
export { LIMITS } from './limits';
export { redact } from './redact';
export { closest, didYouMean } from './suggest';
