import { withFallback } from '@super-repo/core/config';
import * as helpers from './helpers';

const { concurrent, defineConfig, env, exec, serial, stop } = helpers;

/** What a config gets when it imports rune. Most want only the helpers, and do not pay for the rest. */
export const api = withFallback({ concurrent, defineConfig, env, exec, serial, stop }, () =>
  require('../index'),
);
