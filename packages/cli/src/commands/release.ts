import {
  formatTable,
  outStyle,
  plainText,
  printJson,
  printNote,
  printText,
} from '@super-repo/core/terminal';
import { loadReleases, type ReleaseFlags, type ReleaseRow } from '@super-repo/czar/cli';
import { hostOf } from '../release/host';
import { changeStack, previewStack } from '../stack/change';
import type { Work } from '../stack/work';
import { type Flags, NO_REPOS, openStack } from './flags';
import { attended, describeResults } from './report';

export async function releaseCommand(flags: Flags & ReleaseFlags): Promise<number> {
  const stack = await openStack(flags);
  if (stack.repos.length === 0) printNote(NO_REPOS);
  const { attendRelease, concludeRelease, isDryRun } = await loadReleases();
  const released = await attended((given, pause) => {
    const options = { ...flags, ...given };
    const quietly = <Value>(run: () => Promise<Value>): Promise<Value> => {
      pause(true);
      return run().finally(() => pause(false));
    };
    const run = (work: Work) => attendRelease(hostOf(stack, work), flags, { showPlan, quietly });
    return isDryRun(flags)
      ? previewStack(stack, options, run)
      : changeStack(stack, 'super release', options, run);
  });
  const { outcome, rows } = released;
  const shown = rows.filter(({ status, detail }) =>
    outcome === 'refused' ? status === 'failed' : detail,
  );
  if (flags.json) printJson(rows);
  else if (shown.length > 0 && outcome !== 'planned' && outcome !== 'declined')
    printText(`\n${describeResults(shown, outStyle, ({ status }) => TONES[status] ?? 'good')}`);
  return concludeRelease(released, 'super release');
}

const TONES: Partial<Record<ReleaseRow['status'], 'bad' | 'neutral'>> = {
  failed: 'bad',
  waiting: 'neutral',
  skipped: 'neutral',
  abandoned: 'neutral',
};

function showPlan(rows: readonly ReleaseRow[]): void {
  const { bold, cyan, dim } = outStyle;
  const table = formatTable([
    ['REPO', 'NOW', 'NEXT', 'WHY'].map(dim),
    ...rows.map(({ name, current, version, why, updates }) => [
      cyan(name),
      current ?? '-',
      version ? bold(version) : dim(updates.length > 0 ? 'commit only' : '-'),
      plainText(why),
    ]),
  ]);
  const steps = rows
    .filter((row) => row.steps.length > 0)
    .map((row) => [cyan(row.name), ...row.steps.map((step) => `  ${plainText(step)}`)].join('\n'));
  if (rows.length > 0) printText([table.join('\n'), ...steps].join('\n\n'));
}
