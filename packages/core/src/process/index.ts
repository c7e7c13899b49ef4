export { type Captured, type CaptureOptions, capture } from './capture';
export { addLocalBins, findProgram, isExecutable } from './environment';
export { interruptible } from './interruptible';
export { type Exit, GRACE_MS, Job, type JobOptions } from './job';
export { byLines } from './lines';
export { appendArguments, quoteArgument, quoteWords, shellInvocation } from './shell';
export { exitCodeOfSignal, type Interrupt, onInterrupt } from './signals';
export { argumentsOfAncestor } from './table';
export { setProcessTitle } from './title';
