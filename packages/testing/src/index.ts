export { fakeClaude } from './claude';
export { effort } from './effort';
export { BINS, CHECKOUT } from './paths';
export type { Result, Running } from './running';
export { type Box, sandbox } from './sandbox';
export { lacks, SHELLS } from './shells';
export { lacksSshd, sshHost } from './ssh';
export { isAlive, until } from './wait';
