import type { Running } from './running';

const MOST_COMMANDS = 3;
const MOST_CHARACTERS = 4000;

/** The last commands of a sandbox with their output, to show when its test fails. */
export class Transcript {
  private entries: { command: string; running: Running }[] = [];

  add(command: string, running: Running): void {
    this.entries = [...this.entries, { command, running }].slice(-MOST_COMMANDS);
  }

  show(): string {
    return this.entries
      .map(({ command, running }) => `$ ${command}\n${running.output().slice(-MOST_CHARACTERS)}\n`)
      .join('');
  }
}
