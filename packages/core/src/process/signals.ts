import { closeSync, openSync } from 'node:fs';
import { ownTerminalState } from './table';

export interface Interrupt {
  signal: NodeJS.Signals;
  /** The terminal has already sent this signal to every process in our process group. */
  fromTerminal: boolean;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
// Under npm one Ctrl-C arrives twice, from the terminal and from npm. Signals that arrive within
// this time count as one.
const ECHO_MS = 100;

const listeners = new Set<(interrupt: Interrupt) => void>();
let first: NodeJS.Signals | undefined;
let lastAt = 0;
let hadTerminal: boolean | undefined;

/** Handles SIGINT, SIGTERM and SIGHUP until the returned function is called. */
export function onInterrupt(listener: (interrupt: Interrupt) => void): () => void {
  if (listeners.size === 0) for (const signal of SIGNALS) process.on(signal, receive);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) for (const signal of SIGNALS) process.off(signal, receive);
  };
}

function receive(signal: NodeJS.Signals): void {
  if (Date.now() - lastAt < ECHO_MS) return;
  first ??= signal;
  const interrupt = { signal, fromTerminal: cameFromTerminal(signal) };
  for (const listener of [...listeners]) listener(interrupt);
  lastAt = Date.now();
}

function cameFromTerminal(signal: NodeJS.Signals): boolean {
  if (process.platform === 'win32') return signal === 'SIGINT';
  if (signal === 'SIGTERM' || !hasTerminal()) return false;
  const { foreground, sessionLeader } = ownTerminalState();
  // When a terminal closes, only the session leader gets SIGHUP. It then signals whole groups.
  return signal === 'SIGINT' ? foreground : !sessionLeader && !canOpenTerminal();
}

/** The first signal that we handled. The process should end by raising that signal again. */
export function interruptedBy(): NodeJS.Signals | undefined {
  return first;
}

/** Whether this process started with a controlling terminal. */
export function hasTerminal(): boolean {
  hadTerminal ??= canOpenTerminal();
  return hadTerminal;
}

function canOpenTerminal(): boolean {
  try {
    closeSync(openSync('/dev/tty', 'r'));
    return true;
  } catch {
    return false;
  }
}

export function exitCodeOfSignal(signal: NodeJS.Signals): number {
  return 128 + process.getBuiltinModule('node:os').constants.signals[signal];
}
