import { wholeNumber } from '@super-repo/core/router';

/** A command of commander's. Its own type would make our published types depend on commander. */
interface Flagged {
  option(flags: string, description: string): this;
  option(flags: string, description: string, parse: (value: string) => number): this;
}

/** Adds the flags that choose a version. */
export function withVersionOptions<Command extends Flagged>(command: Command): Command {
  return command
    .option('--as <version>', 'use this version, whatever the commits say')
    .option('--pre <name>', 'make it a prerelease, such as rc');
}

/** Adds the flags that `czar release` and `super release` share. */
export function withReleaseOptions<Command extends Flagged>(command: Command): Command {
  return withVersionOptions(command)
    .option('--no-push', 'only commit and tag')
    .option('--allow-sensitive', 'let secrets and all else through the gate')
    .option('--publish', 'also publish to the registry')
    .option('--wait <seconds>', 'how long a version may take to reach the registry', wholeNumber)
    .option('-y, --yes', 'do not ask')
    .option('--dry-run', 'only show the plan')
    .option('--abandon', 'give up an unfinished release');
}
