// Under xrun, a function that calls `process.chdir` takes the later commands with it. The process
// has one current folder, so a move holds for the whole process, also from one run to the next.

let folder: string | undefined;

/** The folder that an xrun function has moved to, if any. */
export function movedTo(): string | undefined {
  return folder;
}

/** Call when the process goes back to the project's own folder. */
export function forgetMove(): void {
  folder = undefined;
}

/** Follows the folder of one call of an xrun function. Create it just before the call. */
export class MoveTracker {
  hasMoved = false;
  private readonly start = process.cwd();
  private readonly earlierMove = folder;

  /** Records where the function is now. Going back to where it started undoes its move. */
  update(): void {
    if (process.cwd() !== this.start) {
      this.hasMoved = true;
      folder = process.cwd();
    } else if (this.hasMoved) folder = this.earlierMove;
  }
}
