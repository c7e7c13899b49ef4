import { SuperRepoError } from '@super-repo/core/errors';
import { type Ask, answerOf, type Client, listingIn } from './client';

/** bun may have its registry and its token in `bunfig.toml`. */
export function bunClient(ask: Ask): Client {
  return {
    async list(name) {
      const field = async (key: string): Promise<unknown> =>
        answerOf('bun info', name, await ask(['bun', 'info', name, key, '--json']));
      return listingIn({
        versions: await field('versions'),
        'dist-tags': await field('dist-tags'),
      });
    },
    async checkLogin() {
      if (/missing authentication|\b401\b/.test((await ask(['bun', 'pm', 'whoami'])).stderr))
        throw new SuperRepoError('bun is not logged in to the registry.', {
          code: 'LOGIN_FAILED',
          hint: 'Put a token in .npmrc or bunfig.toml.',
        });
      return [];
    },
  };
}
