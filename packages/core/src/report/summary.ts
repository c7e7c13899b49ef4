import type { RunEvent, Step } from '../scheduler';
import { count, errStyle, formatDuration, formatTable, printNote } from '../terminal';

const MOST_ROWS = 30;

/** One row for each script. In a long run, the ones that succeeded are only counted. */
export function printSummary(
  ended: readonly Extract<RunEvent, { type: 'task-end' }>[],
  steps: readonly Step[],
): void {
  const { dim, green, red, yellow } = errStyle;
  const rows = ended.map(({ name, status, durationMs, upToDate }) => {
    const mark = status === 'succeeded' ? green('✓') : status === 'failed' ? red('✗') : yellow('-');
    const time = status === 'skipped' ? '' : formatDuration(durationMs);
    return {
      status,
      cells: [
        `${mark} ${name}`,
        dim(time),
        status === 'succeeded' ? (upToDate ? dim('up to date') : '') : status,
      ],
    };
  });
  const seen = new Set(ended.map(({ name }) => name));
  for (const step of steps) {
    if (step.kind !== 'task' || seen.has(step.name)) continue;
    seen.add(step.name);
    rows.push({ status: 'skipped', cells: [`${yellow('-')} ${step.name}`, '', 'skipped'] });
  }
  // A script that calls itself fails at every level.
  const failed = new Map(
    rows.filter(({ status }) => status === 'failed').map((row) => [row.cells[0], row]),
  );
  const shown = rows.length > MOST_ROWS ? [...failed.values()] : rows;
  const counted = (['succeeded', 'stopped', 'skipped'] as const).flatMap((status) => {
    const amount = shown === rows ? 0 : rows.filter((row) => row.status === status).length;
    return amount > 0 ? [`${count(amount, 'script')} ${status}`] : [];
  });
  printNote(['', ...formatTable(shown.map(({ cells }) => cells)), ...counted].join('\n'));
}
