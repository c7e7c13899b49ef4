import { displayPath } from '@super-repo/core/files';
import type { UpToDateAnswer } from '@super-repo/core/scheduler';
import { Log, readLog } from '../cache/log';
import { cacheKeyOf, findHit } from '../cache/lookup';
import { filesOf, restore } from '../cache/restore';
import { saveRun } from '../cache/save';
import type { Store } from '../cache/store';
import { cleanOutputs } from '../outputs/clean';
import { strayCompilerState } from '../outputs/compiler-state';
import type { Listing } from '../outputs/listing';
import { Outputs } from '../outputs/outputs';
import { type Recording, recordRestored, recordRun } from './after-run';
import type { Checker } from './checker';
import type { Files } from './scan';
import type { Situation } from './verdict';

/** Brings one script up to date: from the cache, or by a run that is then recorded and cached. */
export class Build {
  private readonly outputs: Outputs;
  private readonly log = new Log();
  /** Set if the result can be cached. */
  private slot: { store: Store; key: string } | undefined;
  private attempt: { startedAt: number; before: Listing | undefined } | undefined;

  /** Without `recording`, the script's result cannot be known, and it only runs. */
  constructor(
    private readonly situation: Situation,
    private readonly checker: Checker,
    private readonly recording?: Recording,
  ) {
    this.outputs = new Outputs(situation, checker.surroundings);
  }

  /** Restores the outputs if the cache has them. Call it before `answer`. */
  async restore(): Promise<UpToDateAnswer | undefined> {
    const { situation, checker, recording, outputs } = this;
    if (!recording || !situation.task.files?.cache) return undefined;
    const store = await checker.storeFor(situation);
    const key = cacheKeyOf(situation, recording.before, store);
    this.slot = key === undefined ? undefined : { store, key };
    if (key === undefined || checker.force) return undefined;
    const trouble = `${situation.task.name} cannot be restored from the cache`;
    const hit = await checker.tolerate(trouble, () =>
      findHit(store, key, outputs, recording.before),
    );
    if (!hit) return undefined;
    const { entry, manifest, restoration } = hit;
    // From here on, the last record says nothing of the outputs.
    recording.last = undefined;
    const recorded = await checker.tolerate(trouble, () => {
      restore(restoration, entry);
      const known = filesOf(restoration, recording.before.outputs);
      return known
        ? recordRestored(situation, recording, known, manifest.result)
        : recordRun(situation, recording, checker.messages);
    });
    if (!recorded) return void entry.close();
    store.markUsed(key);
    return { upToDate: true, log: readLog(entry, manifest.isColored), close: () => entry.close() };
  }

  /** Tells the scheduler to run the script. */
  answer(): UpToDateAnswer {
    const { task, recipe } = this.situation;
    if (task.files?.cache && recipe.always && !task.files.isForced)
      this.checker.messages.note(`${task.name} is not cached: ${recipe.always}`);
    return {
      upToDate: false,
      beforeAttempt: () => this.prepare(),
      ...(this.slot && { onOutput: (fd, chunk) => this.log.add(fd, chunk) }),
      close: async (succeeded) => {
        if (succeeded) await this.finish();
        this.log.discard();
      },
    };
  }

  private async prepare(): Promise<void> {
    const {
      situation: { task },
      checker,
      outputs,
      slot,
    } = this;
    if (task.files?.clean) await cleanOutputs(task.name, outputs, checker.messages.warn);
    const before =
      slot && (await checker.tolerate(`${task.name} is not cached`, () => outputs.list()));
    if (slot) this.log.start();
    this.attempt = { startedAt: Date.now(), before };
  }

  private async finish(): Promise<void> {
    const { situation, checker, recording } = this;
    const { name, files } = situation.task;
    const recorded = await checker.tolerate(`${name} cannot be recorded as up to date`, () => {
      const isMisled = this.warnOfCompilerState();
      if (isMisled) this.slot = undefined;
      if (!recording || (isMisled && files?.clean)) return undefined;
      // After a clean, an output that is gone is one that the script no longer makes.
      return recordRun(
        situation,
        files?.clean ? { ...recording, last: undefined } : recording,
        checker.messages,
      );
    });
    const reason =
      recorded && (await checker.tolerate(`${name} is not cached`, () => this.save(recorded)));
    if (reason) checker.messages.note(`${name} is not cached: ${reason}`);
  }

  private warnOfCompilerState(): boolean {
    const { name, files } = this.situation.task;
    if (!(files?.clean || this.slot) || !files?.outputs.length || !this.attempt) return false;
    const stray = strayCompilerState(this.outputs, files.cwd, this.attempt.startedAt);
    if (stray)
      this.checker.messages.warn(
        `${name} wrote ${displayPath(stray)}, which is not among its "outputs". Add it there: "cache" and "clean" need that, or tsc would skip files.`,
      );
    return stray !== undefined;
  }

  private async save(recorded: Files): Promise<string | undefined> {
    const { slot, attempt, log, situation } = this;
    const made = situation.results.get(situation.task.name);
    if (!slot || !attempt?.before || !made) return undefined;
    const { store, key } = slot;
    return saveRun(store, this.outputs, {
      key,
      result: made.portable(store.base),
      before: attempt.before,
      recorded,
      log,
    });
  }
}
