import { withFallback } from '@super-repo/core/config';
import { concurrent, defineConfig, env, exec, serial, stop } from './helpers';
import { defineScript } from './typed-script';

/**
 * Loads rune's whole library, for a config or a task file to call. This is the only import from a
 * lower layer to a higher one, and only the user's code triggers it.
 */
export function library(): typeof import('../index') {
  return require('../index');
}

/**
 * What a config gets when it imports rune. Most configs need only the helpers, so the rest loads on
 * first use.
 */
export const api = withFallback(
  { concurrent, defineConfig, defineScript, env, exec, serial, stop },
  library,
);
