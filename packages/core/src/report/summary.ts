import type { RunEvent, Step, TaskStatus } from '../scheduler';
import { count, errStyle, formatDuration, formatTable, lookOf, printNote } from '../terminal';

const MOST_ROWS = 30;
const TONES = { succeeded: 'good', failed: 'bad', stopped: 'neutral', skipped: 'neutral' } as const;

type TaskEnd = Extract<RunEvent, { type: 'task-end' }>;

/** One row for each script. In a long run, the ones that succeeded are only counted. */
export function printSummary(ended: readonly TaskEnd[], steps: readonly Step[]): void {
  const { dim } = errStyle;
  const markOf = (status: TaskStatus): string => lookOf(TONES[status], errStyle).mark;
  const rows = ended.map(({ name, status, durationMs, upToDate, restored }) => {
    const time = status === 'skipped' ? '' : formatDuration(durationMs);
    const onSuccess = upToDate ? dim(restored ? 'restored' : 'up to date') : '';
    const note = status === 'succeeded' ? onSuccess : status;
    return { status, cells: [`${markOf(status)} ${name}`, dim(time), note] };
  });
  const seen = new Set(ended.map(({ name }) => name));
  for (const step of steps) {
    if (step.kind !== 'task' || seen.has(step.name)) continue;
    seen.add(step.name);
    rows.push({ status: 'skipped', cells: [`${markOf('skipped')} ${step.name}`, '', 'skipped'] });
  }
  // A script that calls itself fails at every level, so keep one row for each name.
  const failed = new Map(
    rows.filter(({ status }) => status === 'failed').map((row) => [row.cells[0], row]),
  );
  const shown = rows.length > MOST_ROWS ? [...failed.values()] : rows;
  const counted = (['succeeded', 'stopped', 'skipped'] as const).flatMap((status) => {
    const amount = shown === rows ? 0 : rows.filter((row) => row.status === status).length;
    const detail = status === 'succeeded' ? describeSkips(ended) : '';
    return amount > 0 ? [`${count(amount, 'script')} ${status}${detail}`] : [];
  });
  printNote(['', ...formatTable(shown.map(({ cells }) => cells)), ...counted].join('\n'));
}

function describeSkips(ended: readonly TaskEnd[]): string {
  const restored = ended.filter((task) => task.restored).length;
  const unchanged = ended.filter((task) => task.upToDate).length - restored;
  const parts = [
    unchanged > 0 && `${unchanged} up to date`,
    restored > 0 && `${restored} restored`,
  ];
  return unchanged + restored > 0 ? ` (${parts.filter(Boolean).join(', ')})` : '';
}
