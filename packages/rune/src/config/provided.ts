import { withFallback } from '@super-repo/core/config';
import { concurrent, defineConfig, env, exec, serial, stop } from './helpers';

/**
 * rune's whole library, for the code in a config or a task file to call. This is the one import
 * that goes up through the layers, and nothing but a user's code makes it happen.
 */
export function library(): typeof import('../index') {
  return require('../index');
}

/** What a config gets when it imports rune. Most want only the helpers, so the rest loads on first use. */
export const api = withFallback({ concurrent, defineConfig, env, exec, serial, stop }, library);
