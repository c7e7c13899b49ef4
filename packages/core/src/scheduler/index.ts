// The scheduler runs a plan: a graph of commands, functions and tasks (plan.ts). Start reading at
// run-plan.ts. Three things go with every step:
//
// - The `Run` is what all steps share: the options, the tasks that have started, the services and
//   the job slots. There is one for each call of `runPlan`.
// - A `Zone` is a part of the run that can be stopped as one. The run has a root zone, and each
//   task, attempt and timeout gets a zone inside the one it started in. Stopping a zone stops the
//   zones inside it. A `finally` and a service get zones outside that tree, so they can outlive it.
// - A `Scope` says where one step stands: its run, its zone, its task and its variables. A step
//   hands a changed copy to the steps inside it.
//
// So a failure goes up, from a step to `scope.zone.report`, which applies the stop rule. A stop
// goes down, from a zone to the commands and functions that listen to it.

export type { Failure, RunEvent, RunResult, TaskStatus } from './events';
export type {
  EnvRequest,
  OutputListener,
  OutputSink,
  RunOptions,
  StopOnError,
  UpToDateAnswer,
} from './options';
export type {
  CallContext,
  CallStep,
  CommandStep,
  EnvChanges,
  Outcome,
  Owner,
  Readiness,
  Step,
  Task,
  TaskFiles,
} from './plan';
export { afterMove, childrenOf, ownName, tasksIn, walkPlan } from './plan';
export { runPlan } from './run-plan';
export { FinalError } from './scope';
export { mapLimited, Slots } from './slots';
