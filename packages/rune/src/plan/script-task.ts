import { type Step, type Task, tasksIn } from '@super-repo/core/scheduler';
import type { BoundArguments } from './arguments';

/** A script in a plan, with the settings that the scheduler only hands on. */
export interface ScriptTask extends Task {
  /** The script's name in its own package. The task's name may add a prefix and arguments. */
  script?: string;
  /** The script's `path`, as written. */
  path?: readonly string[] | undefined;
  arguments?: BoundArguments | undefined;
  question?: Question | undefined;
}

/** A script's `confirm`. */
export interface Question {
  text: string;
  script: string;
  /** What the user is asked about: `deploy prod`. */
  call: string;
}

/** A task's name without the values of its `args`. */
export function plainName({ name, owner, script, arguments: bound }: ScriptTask): string {
  return bound ? `${owner?.prefix ?? ''}${script}` : name;
}

export const scriptsIn: (plan: Step) => ScriptTask[] = tasksIn;
