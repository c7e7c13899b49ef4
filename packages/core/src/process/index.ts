export { type Captured, capture } from './capture';
export { interruptible } from './interruptible';
export { type Exit, GRACE_MS, Job, type JobOptions } from './job';
export { defaultShell, quoteArgument, quoteWords, shellInvocation } from './shell';
export { exitCodeOfSignal, type Interrupt, onInterrupt } from './signals';
export { isRunning, startTimeOf } from './table';
