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
export { closest, didYouMean } from './suggest';
