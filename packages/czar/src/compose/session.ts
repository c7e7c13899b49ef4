import type { ResolvedCzarConfig } from '../config/types';
import type { Kept } from '../git/retry';
import type { CheckOptions } from './check';

/** What a command hands to the composer. */
export interface Session {
  /** The config, with what the command's flags change. */
  config: ResolvedCzarConfig & CheckOptions;
  /** The label of the choice that accepts the preview, such as "Commit". */
  verb: string;
  commits: boolean;
  /** The message for `--retry`. */
  kept?: Kept | undefined;
  /** The message of the commit that is being amended. */
  amended?: string | undefined;
  /** How to go on if the message is refused. */
  advice?: string;
  /** Called with the message after each answer, so that it can be saved for `--retry`. */
  onProgress(text: string, isFinal?: boolean): void;
}
