/** A change this soon after a start may be the run's own doing. */
const EARLY_MS = 5000;
const PATIENCE_MS = 1000;

/**
 * Decides when changes start a new round. A file that no script declares could be the user's edit
 * or the script's own output, and only its timing tells which.
 */
export class Pacer {
  /** Path -> when it is to be acted on. */
  private readonly pending = new Map<string, number>();
  private readonly ownOutputs = new Set<string>();
  /** Path -> in how many rounds in a row it has changed early. */
  private strikes = new Map<string, number>();
  private suspects = new Set<string>();
  private earlierSuspects = new Set<string>();
  private startedAt = 0;
  private endedAt = 0;

  /** Whether a round was under way at that time. A watcher reports a write a moment late. */
  wasBusy(at: number): boolean {
    return at >= this.startedAt && at <= this.endedAt + 20;
  }

  /** Notes a change made at `at`. Gives true when the file has just shown itself to be an output. */
  add(path: string, at: number, isDeclared: boolean): boolean {
    const during = !isDeclared && this.wasBusy(at);
    if (during && this.ownOutputs.has(path)) return false;
    if (during) this.suspects.add(path);
    // Each early change of one file is waited out for longer, so that a slow script gets to its end.
    const strikes = this.strikes.get(path) ?? 0;
    const waits =
      !isDeclared && at - this.startedAt < EARLY_MS && (this.endedAt === Infinity || strikes > 2);
    if (!this.pending.has(path))
      this.pending.set(path, Date.now() + (waits ? PATIENCE_MS * 2 ** strikes : 0));
    return this.endedAt !== Infinity && this.learn().length > 0;
  }

  /** How long until a round is due. */
  get delay(): number {
    return [...this.pending.values()].reduce(
      (soonest, due) => Math.min(soonest, due - Date.now()),
      Infinity,
    );
  }

  /** Gives the changes for a round that starts now. */
  start(): string[] {
    const paths = [...this.pending.keys()];
    const isQuick =
      Date.now() - this.startedAt <
      EARLY_MS + PATIENCE_MS * 2 ** Math.max(0, ...this.strikes.values());
    this.strikes = new Map(
      paths.slice(0, 1000).map((path) => [path, isQuick ? (this.strikes.get(path) ?? 0) + 1 : 0]),
    );
    [this.earlierSuspects, this.suspects] = [this.suspects, new Set()];
    [this.startedAt, this.endedAt] = [Date.now(), Infinity];
    this.pending.clear();
    return paths;
  }

  /** Call when a round has ended by itself. Gives true if it has shown a file to be an output. */
  end(): boolean {
    this.endedAt = Date.now();
    for (const path of this.pending.keys()) this.pending.set(path, 0);
    return this.learn().length > 0;
  }

  get outputs(): string[] {
    return [...this.ownOutputs];
  }

  /** What changed during two rounds in a row is written by them. */
  private learn(): string[] {
    const found = [...this.suspects].filter(
      (path) => this.earlierSuspects.has(path) && !this.ownOutputs.has(path),
    );
    for (const path of found) {
      this.ownOutputs.add(path);
      this.pending.delete(path);
    }
    return found;
  }
}
