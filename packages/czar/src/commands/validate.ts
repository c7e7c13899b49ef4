import { UsageError } from '@super-repo/core/errors';
import { decodeText, readBounded } from '@super-repo/core/files';
import {
  count,
  errStyle,
  isTerminal,
  outStyle,
  plainText,
  print,
  printJson,
  printNote,
} from '@super-repo/core/terminal';
import { loadConfig } from '../config/load';
import { describeValidation } from '../rules/report';
import type { ValidateOptions, Validation } from '../rules/types';
import { validateCommitMessage } from '../rules/validate';

export interface ValidateFlags {
  config?: string;
  file?: string;
  from?: string;
  to?: string;
  strict?: boolean;
  json?: boolean;
}

export async function validateCommand(
  [argument, ...excess]: readonly string[],
  flags: ValidateFlags,
): Promise<number> {
  if (excess.length > 0)
    throw new UsageError('The message came as several words.', {
      hint: "Put it in quotes: czar validate 'fix: retry once'",
    });
  if ([argument, flags.file, flags.from].filter((source) => source !== undefined).length > 1) {
    throw new UsageError('Give only one of a message, --file and --from.');
  }
  if (flags.from === '' || (flags.to !== undefined && flags.from === undefined)) {
    throw new UsageError('A range needs a commit to start from.', {
      hint: 'For example: czar validate --from origin/main --to HEAD',
    });
  }
  const { config } = await loadConfig({ configPath: flags.config });
  const options = { ...config, strict: flags.strict, ignoreGenerated: true };
  if (flags.from !== undefined) return validateRange(flags.from, flags, options);
  const text = argument ?? (await readInput(flags.file));
  const validation = validateCommitMessage(text, options);
  const findings = describeValidation(text, validation, errStyle);
  if (flags.json) printJson(validation);
  else if (findings) printNote(findings);
  else if (flags.file === undefined && isTerminal(1))
    print(
      `${outStyle.green('✓')} ${validation.ignored ? 'written by git or a forge, so not checked' : 'valid'}`,
    );
  if (!validation.valid && flags.file !== undefined && process.env.GIT_INDEX_FILE)
    await keepForRetry(text);
  return validation.valid ? 0 : 1;
}

async function readInput(file: string | undefined): Promise<string> {
  if (file !== undefined) return (await import('../git/message-file')).readMessageFile(file);
  if (isTerminal(0))
    throw new UsageError('There is no message to check.', {
      hint: 'Pass one as an argument, on stdin, with --file or with --from.',
    });
  return decodeText(readBounded(0, 'stdin'), 'stdin').text;
}

/** Saves a message that we refused as a hook, because git is about to discard it. */
async function keepForRetry(text: string): Promise<void> {
  if (text === '') return;
  const [{ Git }, { KeptMessage }] = await Promise.all([
    import('@super-repo/core/git'),
    import('../git/retry'),
  ]);
  (await KeptMessage.of(Git.here())).keep({ message: text, unfinished: false });
  printNote('The message is kept. Correct it with: czar commit --retry');
}

async function validateRange(
  from: string,
  { to = 'HEAD', json }: ValidateFlags,
  options: ValidateOptions,
): Promise<number> {
  const { readRange } = await import('../git/range');
  const totals = { checked: 0, ignored: 0, invalid: 0 };
  const commits: (Validation & { commit: string; header: string })[] = [];
  await readRange(from, to, (commit, text) => {
    const validation = validateCommitMessage(text, options);
    totals[validation.ignored ? 'ignored' : 'checked']++;
    if (!validation.valid) totals.invalid++;
    if (validation.errors.length + validation.warnings.length === 0) return;
    const [header = ''] = text.split('\n', 1);
    if (json) commits.push({ commit, header, ...validation });
    else
      printNote(
        `${errStyle.bold(commit.slice(0, 7))} ${plainText(header.slice(0, 120))}\n${describeValidation(text, validation, errStyle)}\n`,
      );
  });
  if (json) printJson({ valid: totals.invalid === 0, ...totals, commits });
  else
    print(
      `${count(totals.checked, 'commit')} checked, ${totals.invalid} not valid${totals.ignored > 0 ? `; ${totals.ignored} written by git or a forge passed over` : ''}.`,
    );
  return totals.invalid === 0 ? 0 : 1;
}
