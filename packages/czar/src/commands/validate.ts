import { basename, dirname, join, resolve } from 'node:path';
import { UsageError } from '@super-repo/core/errors';
import { exists, readBounded } from '@super-repo/core/files';
import {
  count,
  isTerminal,
  outStyle,
  print,
  printJson,
  printNote,
} from '@super-repo/core/terminal';
import { loadWithSources } from '../config/load';
import type { RangeFlags } from '../git/choose-range';
import { decodeMessage, isAbortedByGit, readMessageFile } from '../git/message-file';
import { isFixup } from '../message/generated';
import { splitLines, tidy } from '../message/layout';
import type { Validation } from '../rules/types';
import { refusal, Validator } from '../rules/validate';
import { chooseReporter, type Format, headerOf, type Reporter } from './reporters';

export interface ValidateFlags extends RangeFlags {
  config?: string;
  file?: string;
  strict?: boolean;
  /** False after `--no-fixups`. */
  fixups?: boolean;
  format?: Format;
  json?: boolean;
}

type Check = (text: string, isMerge: boolean) => Validation | Promise<Validation>;

const PASSED_OVER: Validation = { valid: true, errors: [], warnings: [], ignored: true };

export async function validateCommand(
  [argument, ...excess]: readonly string[],
  flags: ValidateFlags,
): Promise<number> {
  checkUsage(argument, excess, flags);
  const { file } = flags;
  const isHook = file !== undefined && Boolean(process.env.GIT_INDEX_FILE);
  const loaded = await loadWithSources({ configPath: flags.config }).catch(async (error) => {
    if (isHook)
      await keepForRetry(await readMessageFile(file), flags.config, 'Mend the config, then run');
    throw error;
  });
  const { config } = loaded;
  const strict = flags.strict ?? config.strict;
  const validator = new Validator({ ...config, strict, ignoreGenerated: true });
  const check: Check = (text, isMerge) =>
    flags.fixups === false && isFixup(headerOf(text.trimStart()))
      ? refusal('no-fixups', {
          message: 'squash this commit first, with "git rebase -i --autosquash"',
        })
      : validator.validate(text, isMerge);
  const format = flags.json ? 'json' : (flags.format ?? 'text');
  const reporter = format === 'json' ? undefined : await chooseReporter(format, loaded.layers);
  if (flags.from !== undefined || flags.last || flags.fromLastTag) {
    // commitlint leaves the commits that have no message out of a range, and trims the last one.
    const checkLogged: Check = (text, isMerge) =>
      text.trim() === '' ? PASSED_OVER : check(flags.last ? text.trim() : text, isMerge);
    return validateRange(flags, config.commitlint ? checkLogged : check, reporter);
  }
  let text = argument ?? (await readInput(file));
  // git trims each line after the hook. commitlint checks the lines as they are.
  if (file !== undefined && !config.commitlint) text = tidy(splitLines(text));
  // commitlint's `ignores` get a file with its line end, and one more.
  const end = file !== undefined && config.commitlint ? '\n\n' : '';
  const isFromGit = isHook || (file !== undefined && basename(file) === 'COMMIT_EDITMSG');
  const validation =
    isFromGit && (await isAbortedByGit(text))
      ? PASSED_OVER
      : await check(text + end, isHook && exists(join(dirname(file), 'MERGE_HEAD')));
  if (!reporter) printJson(validation);
  else if (hasFindings(validation)) {
    reporter.add({ text, validation });
    reporter.end();
  } else if (file === undefined && isTerminal(1))
    print(`${outStyle.green('✓')} ${validation.ignored ? 'passed over, so not checked' : 'valid'}`);
  if (!validation.valid && isHook) await keepForRetry(text, flags.config, 'Correct it with');
  return validation.valid ? 0 : 1;
}

function checkUsage(
  argument: string | undefined,
  excess: readonly string[],
  flags: ValidateFlags,
): void {
  const { file, from, to, last, fromLastTag } = flags;
  if (excess.length > 0)
    throw new UsageError('The message came as several words.', {
      hint: "Put it in quotes: czar validate 'fix: retry once'",
    });
  if ([argument, file, from, last, fromLastTag].filter((source) => source !== undefined).length > 1)
    throw new UsageError('Give only one of a message, --file, --from, --from-last-tag and --last.');
  if (from === '' || (to !== undefined && from === undefined && !fromLastTag))
    throw new UsageError('A range needs a commit to start from.', {
      hint: 'For example: czar validate --from origin/main --to HEAD',
    });
}

async function readInput(file: string | undefined): Promise<string> {
  if (file !== undefined) return readMessageFile(file);
  if (isTerminal(0))
    throw new UsageError('There is no message to check.', {
      hint: 'Pass one as an argument, on stdin, with --file, with --from or with --last.',
    });
  return decodeMessage(readBounded(0, 'stdin'), 'stdin');
}

function hasFindings({ errors, warnings }: Validation): boolean {
  return errors.length + warnings.length > 0;
}

/** Saves a commit that we refused as a hook, because git is about to discard it. */
async function keepForRetry(text: string, config: string | undefined, lead: string): Promise<void> {
  if (text === '') return;
  const [{ keepRefused }, { typedName }] = await Promise.all([
    import('../git/refused'),
    import('./own-name'),
  ]);
  const advice = await keepRefused(text, config && resolve(config));
  if (!advice) return;
  const { flags, next } = advice;
  const command = [typedName(), 'commit', '--retry', ...flags].join(' ');
  printNote(`The message is kept. ${lead}: ${command}${next ? `\nThen run: ${next}` : ''}`);
}

async function validateRange(
  flags: RangeFlags,
  check: Check,
  reporter: Reporter | undefined,
): Promise<number> {
  const [{ chooseRange }, { readRange }] = await Promise.all([
    import('../git/choose-range'),
    import('../git/range'),
  ]);
  const range = await chooseRange(flags);
  const totals = { checked: 0, ignored: 0, invalid: 0 };
  const commits: (Validation & { commit: string; header: string })[] = [];
  // A plugin may take its time, so each commit waits for the one before it.
  let queue = Promise.resolve();
  await readRange(range, (some) => {
    queue = queue.then(async () => {
      for (const { commit, message: text, isMerge } of some) {
        const validation = await check(text, isMerge);
        totals[validation.ignored ? 'ignored' : 'checked']++;
        if (!validation.valid) totals.invalid++;
        if (!hasFindings(validation)) continue;
        if (reporter) reporter.add({ text, validation, commit });
        else commits.push({ commit, header: headerOf(text), ...validation });
      }
    });
  }).finally(() => queue);
  const { checked, ignored, invalid } = totals;
  reporter?.end();
  if (!reporter) printJson({ valid: invalid === 0, ...totals, commits });
  else if (checked + ignored === 0) print(`${range.whenEmpty} Nothing was checked.`);
  else
    print(
      `${count(checked, 'commit')} checked, ${invalid} not valid${ignored > 0 ? `; ${ignored} passed over` : ''}.`,
    );
  return invalid === 0 ? 0 : 1;
}
