import { UsageError } from '@super-repo/core/errors';

/** Thrown for `--help`. The command line shows the script's help in place of this error. */
export class HelpWanted extends UsageError {
  constructor(readonly script: string) {
    super(`${script}: --help runs nothing.`, { hint: `Run "rune help ${script}".` });
  }
}
