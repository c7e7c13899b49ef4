import type { UpToDateAnswer } from '@super-repo/core/scheduler';
import { Log, readLog } from '../cache/log';
import { cacheKeyOf, findHit } from '../cache/lookup';
import { filesOf, restore } from '../cache/restore';
import { saveRun } from '../cache/save';
import type { Store } from '../cache/store';
import { setStraysAside } from '../cache/strays';
import { cleanOutputs } from '../outputs/clean';
import { forgetCompilerState } from '../outputs/compiler-state';
import type { Listing } from '../outputs/listing';
import { Outputs } from '../outputs/outputs';
import { type Recording, recordRestored, recordRun } from './after-run';
import type { Checker } from './checker';
import type { Files } from './scan';
import type { ScriptToCheck } from './verdict';

/** Brings one script up to date: from the cache, or by a run that is then recorded and cached. */
export class Build {
  private readonly outputs: Outputs;
  private readonly log = new Log();
  /** Set if the result can be cached. */
  private slot: { store: Store; key: string } | undefined;
  /** The outputs as they were when the last attempt began. */
  private before: Listing | undefined;

  /** Without `recording`, the script's result cannot be known, and it only runs. */
  constructor(
    private readonly subject: ScriptToCheck,
    private readonly checker: Checker,
    private readonly recording?: Recording,
  ) {
    this.outputs = new Outputs(subject, checker.surroundings);
  }

  /** Restores the outputs if the cache has them. Call it before `answer`. */
  async restore(): Promise<UpToDateAnswer | undefined> {
    const { subject, checker, recording, outputs } = this;
    if (!recording || !subject.task.files?.cache) return undefined;
    const store = await checker.storeFor(subject);
    const key = cacheKeyOf(subject, recording.before, store);
    this.slot = key === undefined ? undefined : { store, key };
    if (key === undefined || checker.force) return undefined;
    const trouble = `${subject.task.name} cannot be restored from the cache`;
    const hit = await checker.tolerate(trouble, () =>
      findHit(store, key, outputs, recording.before),
    );
    if (typeof hit === 'string') checker.messages.note(`${trouble}: ${hit}`);
    if (typeof hit !== 'object') return undefined;
    const { entry, manifest, restoration } = hit;
    const { last } = recording;
    // From here on, the last record says nothing of the outputs.
    recording.last = undefined;
    const recorded = await checker.tolerate(trouble, async () => {
      await forgetCompilerState(subject, outputs);
      const moved = !subject.task.files?.clean && setStraysAside(restoration, last, outputs.root);
      if (moved) checker.messages.warn(`${subject.task.name}: ${moved}.`);
      restore(restoration, entry);
      const known = filesOf(restoration, recording.before.outputs);
      return known
        ? recordRestored(subject, recording, known, manifest.result)
        : recordRun(subject, recording, checker.messages);
    });
    if (!recorded) return void entry.close();
    store.markUsed(key);
    return { upToDate: true, log: readLog(entry), close: () => entry.close() };
  }

  /** Tells the scheduler to run the script. */
  answer(): UpToDateAnswer {
    const { task, recipe } = this.subject;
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
    const { subject, checker, outputs, slot } = this;
    const { name, files } = subject.task;
    if (files?.clean) {
      await forgetCompilerState(subject, outputs);
      await cleanOutputs(subject.task, outputs, checker.messages.warn);
    }
    this.before =
      slot &&
      (await checker.tolerate(`${name} is not cached`, async () => {
        if (!files?.clean) await forgetCompilerState(subject, outputs);
        this.log.start();
        return outputs.list();
      }));
    outputs.startAttempt(this.before);
  }

  private async finish(): Promise<void> {
    const { subject, checker, recording } = this;
    const { name, files } = subject.task;
    if (!recording) return;
    // After a clean, an output that is gone is one that the script no longer makes.
    const last = files?.clean ? undefined : recording.last;
    const recorded = await checker.tolerate(`${name} cannot be recorded as up to date`, () =>
      recordRun(subject, { ...recording, last }, checker.messages),
    );
    const reason =
      recorded && (await checker.tolerate(`${name} is not cached`, () => this.save(recorded)));
    if (reason) checker.messages.note(`${name} is not cached: ${reason}`);
  }

  private async save(recorded: Files): Promise<string | undefined> {
    const { slot, before, log, subject } = this;
    const made = subject.results.get(subject.task.name);
    if (!slot || !before || !made) return undefined;
    const { store, key } = slot;
    return saveRun(store, this.outputs, {
      key,
      result: made.portable(store.base),
      before,
      recorded,
      log,
    });
  }
}
