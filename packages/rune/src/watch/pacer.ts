/**
 * A round is one run of the watched plan. An undeclared file does not interrupt a round younger
 * than this. We also assume that no person edits a file during two such short rounds in a row.
 */
const MOMENT_MS = 1000;

interface Sighting {
  /** How long after the round's start the file first changed. */
  offset: number;
  /** The number of rounds in a row in which the file changed at about that offset. */
  streak: number;
}

/**
 * Decides when changes start a new round. A change to a file that no script declares could be the
 * user's edit or the script's own output. Timing tells them apart: a script writes at the same
 * point in every round, however late the round starts, and never between rounds.
 */
export class Pacer {
  /** Maps each changed path to the time at which it should start a new round. */
  private readonly pending = new Map<string, number>();
  private readonly ownOutputs = new Set<string>();
  /** The files that have changed between rounds, which suggests that the user edits them. */
  private readonly edited = new Set<string>();
  private sightings = new Map<string, Sighting>();
  private earlier = new Map<string, Sighting>();
  private startedAt = 0;
  private endedAt = 0;

  /** Whether a round was running at that time. Allows 20 ms, as a watcher reports writes late. */
  wasBusy(at: number): boolean {
    return at >= this.startedAt && at <= this.endedAt + 20;
  }

  /** Records a change made at `at`. Returns true if it shows that the script writes the file. */
  add(path: string, at: number, isDeclared: boolean): boolean {
    const isIdle = at > this.startedAt && !this.wasBusy(at);
    if (isIdle) {
      this.edited.add(path);
      this.ownOutputs.delete(path);
      this.sightings.delete(path);
    }
    if (this.ownOutputs.has(path)) return false;
    if (isDeclared || !this.wasBusy(at)) {
      this.pending.set(path, 0);
      return false;
    }
    if (this.sightings.has(path)) return false;
    const offset = at - this.startedAt;
    const last = this.earlier.get(path);
    const isAlike = last && Math.abs(last.offset - offset) < Math.max(MOMENT_MS / 2, offset / 10);
    const streak = isAlike ? last.streak + 1 : 1;
    this.sightings.set(path, { offset, streak });
    // Wait twice as long after each repeat, so that a slow script gets time to finish.
    const due = streak > 1 ? at + MOMENT_MS * 2 ** (streak - 2) : this.startedAt + MOMENT_MS;
    this.pending.set(path, due);
    return this.endedAt !== Infinity && this.settle(path);
  }

  /** Milliseconds until the next round should start. Infinity if no change is waiting. */
  get delay(): number {
    return [...this.pending.values()].reduce(
      (soonest, due) => Math.min(soonest, due - Date.now()),
      Infinity,
    );
  }

  /** Marks the start of a round, and returns the changed paths that caused it. */
  start(): string[] {
    const paths = [...this.pending.keys()];
    [this.earlier, this.sightings] = [this.sightings, new Map()];
    [this.startedAt, this.endedAt] = [Date.now(), Infinity];
    this.pending.clear();
    return paths;
  }

  /** Call when a round ends without being stopped. Returns true if it found a new output file. */
  end(): boolean {
    this.endedAt = Date.now();
    return [...this.sightings.keys()].filter((path) => this.settle(path)).length > 0;
  }

  get outputs(): string[] {
    return [...this.ownOutputs];
  }

  /** Decides whether a file that changed during the finished round is the script's own output. */
  private settle(path: string): boolean {
    const streak = this.sightings.get(path)?.streak ?? 0;
    const isBrief = this.endedAt - this.startedAt < MOMENT_MS;
    if (streak >= (isBrief ? 2 : 3) + (this.edited.has(path) ? 2 : 0)) {
      this.ownOutputs.add(path);
      return this.pending.delete(path);
    }
    // Delay the next round, so that saves made at a steady pace stop lining up with the rounds.
    this.pending.set(path, streak > 1 ? this.endedAt + MOMENT_MS * (streak - 1) : 0);
    return false;
  }
}
