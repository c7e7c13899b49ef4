import type { Task } from '@super-repo/core/scheduler';

/** A script in a plan, with the settings that the scheduler only hands on. */
export interface ScriptTask extends Task {
  /** The script's `path`, as written. */
  path?: readonly string[] | undefined;
  arguments?: { variables: Record<string, string> } | undefined;
}
