export { type Captured, capture } from './capture';
export { addLocalBins, findProgram, isExecutable } from './environment';
export { interruptible } from './interruptible';
export { type Exit, GRACE_MS, Job, type JobOptions } from './job';
export { identify, type ProcessId, stopOrphan } from './orphan';
export { appendArguments, quoteArgument, quoteWords, shellInvocation } from './shell';
export { exitCodeOfSignal, type Interrupt, onInterrupt } from './signals';
export { argumentsOfAncestor, isRunning, startTimeOf } from './table';
export { setProcessTitle } from './title';
