import { interruptedError, SuperRepoError } from '@super-repo/core/errors';
import { type Package, type Project, usesNewYarn } from '@super-repo/core/projects';
import { runTool } from '@super-repo/core/tools';
import { gitEnvironment } from '@super-repo/git';
import { bunClient } from './clients/bun';
import { type Ask, type Client, type Listing, scopeOf } from './clients/client';
import { npmClient } from './clients/npm';
import { yarnClient } from './clients/yarn';

/** Asks the registries that a project installs from and publishes to. */
export class Registry {
  private readonly client: Client;
  private readonly logins = new Map<string, Promise<string[]>>();

  constructor(
    project: Project,
    private readonly signal: AbortSignal | undefined,
  ) {
    const ask = askIn(project.folder, signal);
    if (usesNewYarn(project)) this.client = yarnClient(ask);
    else this.client = project.manager === 'bun' ? bunClient(ask) : npmClient(project, ask);
  }

  /** Looks in the registry that the package is published to. */
  lookUp(each: Package): Promise<Listing> {
    return this.client.list(each.name, each);
  }

  /** Whether an install would get that version. A registry that is out of reach counts as a no. */
  async canInstall(name: string, version: string, publisher?: Package): Promise<boolean> {
    if (this.client.fetch) return this.client.fetch(name, version, publisher);
    try {
      return (await this.client.list(name, publisher)).versions.includes(version);
    } catch (error) {
      if (error instanceof SuperRepoError && !this.signal?.aborted) return false;
      throw error;
    }
  }

  /** Checks the login at the registry that the package is published to. Gives any warning. */
  async checkLogin(each: Package): Promise<string[]> {
    // With trusted publishing in CI, the login is made only by the publish itself.
    if (process.env.ACTIONS_ID_TOKEN_REQUEST_URL || process.env.NPM_ID_TOKEN) return [];
    const key = JSON.stringify([scopeOf(each.name), each.manifest.publishConfig]);
    const login = this.logins.get(key) ?? this.client.checkLogin(each);
    this.logins.set(key, login);
    return login;
  }
}

function askIn(folder: string, signal: AbortSignal | undefined): Ask {
  return async (argv, { cwd = folder, env: own } = {}) => {
    // Corepack would refuse to run npm in a project that has another manager.
    const env = {
      ...gitEnvironment(),
      COREPACK_ENABLE_STRICT: '0',
      COREPACK_ENABLE_AUTO_PIN: '0',
      ...own,
    };
    const result = await runTool(argv, { cwd, env, signal });
    if (signal?.aborted) throw interruptedError();
    if (!result.error) return result;
    throw new SuperRepoError(`Cannot start ${argv[0]}: ${result.error.message}.`, {
      code: 'PROGRAM_MISSING',
      hint: `Install ${argv[0]}.`,
    });
  };
}
