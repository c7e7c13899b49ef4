export type { Failure, RunEvent, RunResult, TaskStatus } from './events';
export type {
  CallContext,
  CallStep,
  CommandStep,
  EnvChanges,
  Outcome,
  Readiness,
  Step,
  Task,
  TaskFiles,
} from './plan';
export { childrenOf, walkPlan } from './plan';
export { runPlan } from './run-plan';
export type { EnvRequest, OutputSink, Pass, RunOptions, StopOnError } from './scope';
export { mapLimited, Slots } from './slots';
