import { isRecord } from '@super-repo/core/files';
import type { Call } from './conversation';

const TELL_AT = 3;
export const STOP_AT = 5;

/** Notices a call that fails again and again, with no change to the files in between. */
export class Repeats {
  /** The call that has failed too often, once there is one. */
  stuckOn: Call | undefined;
  /** For each call, the turns in which it has failed. */
  private readonly failures = new Map<string, Set<number>>();

  /** After a change to the files, a call that has failed may well work. */
  reset(): void {
    this.failures.clear();
  }

  /** Records a failure, and gives the words to add to its result. */
  add(call: Call, turn: number): string {
    const { name, input } = call;
    const key = JSON.stringify([name, isRecord(input) ? Object.entries(input).sort() : input]);
    const turns = new Set(this.failures.get(key)).add(turn);
    this.failures.set(key, turns);
    if (turns.size >= STOP_AT) this.stuckOn = call;
    return turns.size < TELL_AT
      ? ''
      : `\n\nYou have repeated this same call ${turns.size} times, and it has failed each time. Do something else, or call give_up. At ${STOP_AT} times you will be stopped.`;
  }
}
