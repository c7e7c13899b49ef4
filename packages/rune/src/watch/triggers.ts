import { isInstallRecord } from '../run/up-to-date/installed';
import { type Files, hashOf } from '../run/up-to-date/scan';
import { ChangeFinder } from './changes';
import { Pacer } from './pacer';
import { contentsOf, type WatchScope } from './scope';
import type { SetupFiles } from './setup-files';

/** How many rounds in a row may be started only because the one before changed a script's input. */
const MOST_FOLLOW_UPS = 2;

interface Listener {
  /** A change may be waiting. */
  onChange(): void;
  /** These files have turned out to be written by the scripts, and are ignored from now on. */
  onOwnFiles(paths: string[]): void;
}

/** Sorts changed files into those that start a round or a reload, and the scripts' own writes. */
export class Triggers {
  /** The changed files that the project must be loaded again for. */
  readonly reloadFor: string[] = [];
  private readonly pacer: Pacer;
  private readonly finder: ChangeFinder;
  private isRunning = false;
  /** The contents of the inputs that have changed so far. */
  private readonly contents: Files = new Map();
  /** The inputs that have changed during this round and are also declared outputs. */
  private readonly rewritten = new Set<string>();
  private followUps = 0;
  private announced = new Set<string>();

  constructor(
    private readonly scope: WatchScope,
    private readonly setup: SetupFiles,
    private readonly listener: Listener,
  ) {
    this.pacer = new Pacer(scope.services.length > 0);
    this.finder = new ChangeFinder({
      watched: () => [setup.asFileSet, ...scope.fileSets()],
      isMuted: (path) => this.announced.has(path) && (this.isRunning || scope.services.length > 0),
      onLook: (changes) => void this.sort(changes),
    });
    this.reloadFor.push(...setup.changed());
    this.pacer.start();
  }

  /** Milliseconds until the next round or reload should start. */
  get delay(): number {
    return this.reloadFor.length > 0 ? 0 : this.pacer.delay;
  }

  /** Returns the changed paths that are waiting, and forgets them. */
  take(): string[] {
    return [...new Set([...this.reloadFor, ...this.pacer.start()])];
  }

  roundStarts(): void {
    this.isRunning = true;
  }

  roundEnded(succeeded: boolean): void {
    // Look now, so that all that is found later is known to have changed after the round.
    this.finder.look();
    this.isRunning = false;
    this.pacer.end();
    const missed = succeeded ? this.scope.missedByScripts([...this.rewritten]) : [];
    this.rewritten.clear();
    this.followUps = missed.length > 0 ? this.followUps + 1 : 0;
    if (this.followUps > MOST_FOLLOW_UPS) this.followUps = 0;
    else for (const path of missed) this.pacer.add(path, Date.now(), true);
    this.announce();
  }

  stop(): void {
    this.finder.stop();
  }

  private async sort(changes: Map<string, number>): Promise<void> {
    const { scope, isRunning } = this;
    // A script that installs packages must not be stopped for doing so.
    const isOwnInstall = (path: string): boolean =>
      isRunning && scope.installs && isInstallRecord(path);
    this.reloadFor.push(...this.setup.changed().filter((path) => !isOwnInstall(path)));
    const inputs = [...changes.keys()].filter((path) => scope.isInput(path));
    const now = contentsOf(inputs);
    for (const path of inputs) {
      // A script that writes an input again with the same contents would restart itself for ever.
      const isSame = now.has(path) && hashOf(now.get(path)) === hashOf(this.contents.get(path));
      this.contents.set(path, now.get(path) ?? '');
      if (isRunning && isSame) changes.delete(path);
      else if (isRunning && scope.isOutput(path)) this.rewritten.add(path);
    }
    // A change to a declared output is the script's own, if it is found while scripts run.
    const paths = [...changes.keys()].filter((path) => !(isRunning && scope.isOutput(path)));
    for (const path of this.reloadFor.length > 0 ? [] : await scope.relevant(paths)) {
      const isDeclared = scope.isInput(path) || scope.isOutput(path);
      this.pacer.add(path, changes.get(path) ?? 0, isDeclared, !isRunning);
    }
    this.announce();
    this.listener.onChange();
  }

  private announce(): void {
    const fresh = this.pacer.outputs.filter((path) => !this.announced.has(path));
    this.announced = new Set(this.pacer.outputs);
    if (fresh.length > 0) this.listener.onOwnFiles(fresh);
  }
}
