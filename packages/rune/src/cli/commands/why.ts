import { outStyle, plainText, printJson, printText, warn } from '@super-repo/core/terminal';
import { judgePlan, type Verdict } from '../../explain/why';
import type { Prepared } from '../../run/execute';

const MOST_REASONS = 10;

/** Prints whether each named script and its dependencies would run, and why. Changes no files. */
export async function explainWhy(prepared: Prepared, json: boolean | undefined): Promise<number> {
  const verdicts = await judgePlan(prepared, warn);
  if (json) printJson(verdicts);
  for (const verdict of json ? [] : verdicts) {
    const { name, reasons } = verdict;
    const more = reasons.length > MOST_REASONS ? [`and ${reasons.length - MOST_REASONS} more`] : [];
    printText(
      [
        `${outStyle.bold(name)} ${outcomeOf(verdict)}`,
        ...reasons.slice(0, MOST_REASONS).map(plainText),
        ...more,
      ].join('\n  '),
    );
  }
  return 0;
}

function outcomeOf({ upToDate, cached }: Verdict): string {
  if (upToDate) return 'is up to date.';
  return cached ? 'would be restored from the cache:' : 'would run:';
}
