import { SuperRepoError } from '@super-repo/core/errors';
import { isRecord } from '@super-repo/core/files';
import type { Package } from '@super-repo/core/projects';
import { type Ask, answerOf, type Client, listingIn, parsed, scopeOf } from './client';

/** For Yarn 2 and later, whose settings are in `.yarnrc.yml`. */
export function yarnClient(ask: Ask): Client {
  /** Yarn has no flag for the registry, so this makes the one for publishing its usual one. */
  const envFor = async (publisher: Package | undefined): Promise<NodeJS.ProcessEnv> => {
    if (!publisher) return {};
    const setting = async (key: string): Promise<unknown> =>
      parsed((await ask(['yarn', 'config', 'get', key, '--json'])).stdout);
    const at = (holder: unknown, key = ''): unknown => (isRecord(holder) ? holder[key] : undefined);
    const url =
      at(publisher.manifest.publishConfig, 'registry') ??
      at(at(await setting('npmScopes'), scopeOf(publisher.name)), 'npmPublishRegistry') ??
      (await setting('npmPublishRegistry'));
    return typeof url === 'string'
      ? { YARN_NPM_REGISTRY_SERVER: url, YARN_NPM_PUBLISH_REGISTRY: url }
      : {};
  };
  return {
    async list(name, publisher) {
      const argv = ['yarn', 'npm', 'info', name, '--json', '--fields', 'versions,dist-tags'];
      return listingIn(
        answerOf('yarn npm info', name, await ask(argv, { env: await envFor(publisher) })),
      );
    },
    async checkLogin(each) {
      const scope = scopeOf(each.name);
      const argv = ['yarn', 'npm', 'whoami', '--publish', ...(scope ? ['--scope', scope] : [])];
      // These are Yarn's codes for a missing token, and for one that is refused.
      if (/YN00(33|41)/.test((await ask(argv, { env: await envFor(each) })).stdout))
        throw new SuperRepoError('Yarn is not logged in to the registry.', {
          code: 'LOGIN_FAILED',
          hint: 'Run "yarn npm login --publish".',
        });
      return [];
    },
  };
}
