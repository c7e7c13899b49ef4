/** A round that is shorter than this is left to finish, and no person edits a file during two of them. */
const MOMENT_MS = 1000;

interface Sighting {
  /** How long after the round's start the file first changed. */
  offset: number;
  /** In how many rounds in a row it has changed at about that point. */
  streak: number;
}

/**
 * Decides when changes start a new round. A file that no script declares could be the user's edit
 * or the script's own output, and only its timing tells which: a script writes at the same point of
 * each round however long we wait before starting it, and never between rounds.
 */
export class Pacer {
  /** Path -> when it is to be acted on. */
  private readonly pending = new Map<string, number>();
  private readonly ownOutputs = new Set<string>();
  /** What has changed between rounds. */
  private readonly edited = new Set<string>();
  private sightings = new Map<string, Sighting>();
  private earlier = new Map<string, Sighting>();
  private startedAt = 0;
  private endedAt = 0;

  /** Whether a round was under way at that time. A watcher reports a write a moment late. */
  wasBusy(at: number): boolean {
    return at >= this.startedAt && at <= this.endedAt + 20;
  }

  /** Notes a change made at `at`. Gives true when the file has just shown itself to be an output. */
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
    // Each repeat is waited out for longer, so that a slow script gets to its end.
    const due = streak > 1 ? at + MOMENT_MS * 2 ** (streak - 2) : this.startedAt + MOMENT_MS;
    this.pending.set(path, due);
    return this.endedAt !== Infinity && this.settle(path);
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
    [this.earlier, this.sightings] = [this.sightings, new Map()];
    [this.startedAt, this.endedAt] = [Date.now(), Infinity];
    this.pending.clear();
    return paths;
  }

  /** Call when a round has ended by itself. Gives true if it has shown a file to be an output. */
  end(): boolean {
    this.endedAt = Date.now();
    return [...this.sightings.keys()].filter((path) => this.settle(path)).length > 0;
  }

  get outputs(): string[] {
    return [...this.ownOutputs];
  }

  /** Judges a file that changed during the round that has ended. Gives true for an output. */
  private settle(path: string): boolean {
    const streak = this.sightings.get(path)?.streak ?? 0;
    const isBrief = this.endedAt - this.startedAt < MOMENT_MS;
    if (streak >= (isBrief ? 2 : 3) + (this.edited.has(path) ? 2 : 0)) {
      this.ownOutputs.add(path);
      return this.pending.delete(path);
    }
    // The pause puts saves that come at a steady pace out of step with the rounds.
    this.pending.set(path, streak > 1 ? this.endedAt + MOMENT_MS * (streak - 1) : 0);
    return false;
  }
}
