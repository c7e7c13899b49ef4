import type { ErrorCode } from '@super-repo/core/errors';

export type LoopEvent =
  | { type: 'item-start'; slug: string; title: string }
  | { type: 'phase'; slug: string; phase: string; attempt: number }
  /** `isStep` marks what is worth a line in a log, such as a tool call. The rest is soon outdated. */
  | { type: 'progress'; slug: string; phase: string; doing: string; isStep?: boolean }
  | { type: 'attempt-failed'; slug: string; attempt: number; problem: string }
  | ({ type: 'item-end' } & ItemResult)
  | { type: 'warning'; text: string };

export interface ItemResult {
  slug: string;
  /**
   * A `refused` item never started, and a `pending` one was cut short. Both stay in the backlog.
   */
  status: 'done' | 'failed' | 'refused' | 'pending' | 'planned';
  /** The kind of failure, unless it is done or planned. */
  code?: ErrorCode | undefined;
  detail: string;
}
