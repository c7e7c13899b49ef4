export {
  ConfigError,
  errorCode,
  isSystemError,
  messageOf,
  SuperRepoError,
  UsageError,
  withHint,
} from './errors';
export { LIMITS } from './limits';
export { redact } from './redact';
export { closest, didYouMean } from './suggest';
