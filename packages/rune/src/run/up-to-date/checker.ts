import { isSystemError, SuperRepoError } from '@super-repo/core/errors';
import type { Step } from '@super-repo/core/scheduler';
import { Store } from '../cache/store';
import { Surroundings } from '../outputs/outputs';
import type { Messages } from './after-run';
import type { Results, ScriptToCheck } from './verdict';

/** What the checks of one run share. */
export class Checker {
  readonly results: Results = new Map();
  readonly surroundings: Surroundings;
  private readonly stores = new Map<string, Store>();

  constructor(
    plan: Step,
    readonly messages: Messages,
    readonly force = false,
    startedAt = Date.now(),
  ) {
    this.surroundings = new Surroundings(plan, startedAt);
  }

  async storeFor({ task, sources }: ScriptToCheck): Promise<Store> {
    const base = task.owner?.workspace ?? (await Store.baseFor(sources.project.root));
    const store = this.stores.get(base) ?? new Store(base);
    this.stores.set(base, store);
    return store;
  }

  /** If a file cannot be read or written, prints a note. The script then simply runs. */
  async tolerate<Value>(
    what: string,
    step: () => Value | Promise<Value>,
  ): Promise<Value | undefined> {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof SuperRepoError) && !isSystemError(error)) throw error;
      this.messages.note(`${what}. ${error.message}`);
      return undefined;
    }
  }
}
