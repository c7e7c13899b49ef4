import { ConfigError } from '@super-repo/core/errors';

/** A rune config cannot be loaded, or its scripts do not fit together. */
export class RuneConfigError extends ConfigError {
  override name = 'RuneConfigError';
}
