export {
  canPrompt,
  errStyle,
  isTerminal,
  outStyle,
  plainStyle,
  type Style,
  terminalWidth,
  usesColor,
} from './color';
export { count, formatDuration, mermaidLabel, plainText } from './format';
export {
  awaitBackgroundWork,
  guardErrors,
  hasBackgroundWork,
  isCommandRunning,
  launch,
} from './launch';
export { lookOf, type Tone } from './marks';
export {
  enqueue,
  flushOutput,
  onOutputClosed,
  print,
  printChunks,
  printExactNote,
  printJson,
  printNote,
  printText,
  warn,
} from './output';
export { Progress } from './progress';
export { formatTable, nameColumn, padText, textWidth, truncate } from './table';
