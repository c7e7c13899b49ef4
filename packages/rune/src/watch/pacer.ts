/**
 * A round is one run of the watched plan. An undeclared file does not interrupt a round younger
 * than this. We also assume that no person edits a file during two such short rounds in a row.
 */
const MOMENT_MS = 1000;
/** Nobody edits such a file, so two rounds in a row are enough to tell. */
const LOG_FILE = /\.(log|pid)(\.\d+)?$|\/nohup\.out$/;
/** How many rounds in a row show that a command which never ends writes any other file. */
const ENDLESS_STREAK = 6;

interface Sighting {
  at: number;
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
  /** Those of `ownOutputs` that are written after a round's end, and whether in this round too. */
  private readonly served = new Map<string, boolean>();
  private sightings = new Map<string, Sighting>();
  private earlier = new Map<string, Sighting>();
  private startedAt = 0;
  private endedAt = 0;

  /** A service goes on after its round, so with `hasServices` no change is surely the user's. */
  constructor(private readonly hasServices = false) {}

  /** Whether a round was running at that time. Allows 20 ms for a helper process to end. */
  wasBusy(at: number): boolean {
    return at >= this.startedAt && at <= this.endedAt + 20;
  }

  /**
   * Records a change made at `at`. `isLate` says that it was not there yet when the round ended.
   * Returns true if it shows that the script writes the file.
   */
  add(path: string, at: number, isDeclared: boolean, isLate = false): boolean {
    const isPast = at > this.startedAt && !this.wasBusy(at);
    const isAfterRound = isPast || (isLate && at >= this.startedAt);
    const isIdle = isPast && !this.hasServices;
    if (isIdle) this.served.delete(path);
    if (this.served.has(path)) this.served.set(path, true);
    else if (isAfterRound) {
      this.edited.add(path);
      if (this.ownOutputs.delete(path) || isIdle) this.sightings.delete(path);
    }
    const last = this.earlier.get(path);
    // More writes to a file that started this round may be reported after its start.
    const isOldNews = last && at >= last.at && at < this.startedAt;
    if (this.ownOutputs.has(path) || isOldNews) return false;
    if (isIdle || at < this.startedAt || (isDeclared && !LOG_FILE.test(path))) {
      this.pending.set(path, 0);
      return false;
    }
    return !this.sightings.has(path) && this.sight(path, at, isAfterRound);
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
    // Beside services there is no pause in which an edit could show that we were wrong. So a file
    // is watched again once a round has left it alone.
    for (const [path, wasWritten] of this.served) {
      if (wasWritten || LOG_FILE.test(path)) this.served.set(path, false);
      else if (this.served.delete(path)) this.ownOutputs.delete(path);
    }
    this.earlier = this.sightings;
    this.sightings = new Map();
    this.startedAt = Date.now();
    this.endedAt = Infinity;
    this.pending.clear();
    return paths;
  }

  /** Call when a round ends without being stopped. Returns true if it found a new output file. */
  end(): boolean {
    this.endedAt = Date.now();
    return (
      [...this.sightings.keys()].filter((path) => !this.ownOutputs.has(path) && this.settle(path))
        .length > 0
    );
  }

  get outputs(): string[] {
    return [...this.ownOutputs];
  }

  /** Takes a round's first change to a file that the script may have written. */
  private sight(path: string, at: number, isAfterRound: boolean): boolean {
    const offset = at - this.startedAt;
    const last = this.earlier.get(path);
    const isLog = LOG_FILE.test(path);
    const isAlike = last && Math.abs(last.offset - offset) < Math.max(MOMENT_MS / 2, offset / 10);
    const streak = last && (isAlike || isLog) ? last.streak + 1 : 1;
    this.sightings.set(path, { at, offset, streak });
    if (streak >= (isLog ? 2 : ENDLESS_STREAK)) {
      this.ownOutputs.add(path);
      if (this.hasServices || isAfterRound) this.served.set(path, true);
      this.pending.delete(path);
      return true;
    }
    if (isAfterRound) {
      // Restart later after each repeat, so that saves at a steady pace stop lining up.
      this.pending.set(path, at + (MOMENT_MS / 2) * (streak - 2));
      return false;
    }
    // Wait twice as long after each repeat, so that a slow script gets time to finish.
    const due = streak > 1 ? at + MOMENT_MS * 2 ** (streak - 2) : this.startedAt + MOMENT_MS;
    this.pending.set(path, due);
    return this.endedAt !== Infinity && this.settle(path);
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
