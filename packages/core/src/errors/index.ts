export { ConfigError, errorCode, messageOf, SuperRepoError, UsageError } from './errors';
export { LIMITS } from './limits';
export { closest, didYouMean } from './suggest';
