import { describeUsage, totalTokens } from '@super-repo/core/claude';
import { interruptible, setProcessTitle } from '@super-repo/core/process';
import {
  errStyle,
  lookOf,
  outStyle,
  Progress,
  plainText,
  printJson,
  printNote,
  printText,
  terminalWidth,
  truncate,
  warn,
} from '@super-repo/core/terminal';
import type { Factory } from '../factory';
import { type LoopOptions, runLoop } from '../loop/loop';
import type { ItemResult, LoopEvent } from '../work/events';

const TONES = {
  done: 'good',
  planned: 'good',
  pending: 'neutral',
  failed: 'bad',
  refused: 'bad',
} as const;

export async function runLoopCommand(
  factory: Factory,
  options: LoopOptions,
  json: boolean | undefined,
): Promise<number> {
  const progress = new Progress();
  const { bold, dim, yellow } = errStyle;
  const onEvent = (event: LoopEvent): void => {
    if (event.type === 'item-start')
      progress.note(`${bold(event.slug)}: ${plainText(event.title)}`);
    else if (event.type === 'phase') progress.update(event.slug, event.phase);
    else if (event.type === 'progress') {
      progress.update(event.slug, `${event.phase}, ${event.doing}`);
      if (event.isStep) progress.note(dim(oneLine(`    ${event.doing}`)));
    } else if (event.type === 'attempt-failed')
      progress.note(yellow(`  attempt ${event.attempt} failed: ${plainText(event.problem)}`));
    else if (event.type === 'warning')
      progress.note(`${yellow('warning:')} ${plainText(event.text)}`);
    else progress.finish(event.slug);
    if (event.type === 'phase' && event.phase !== 'clean') progress.note(dim(`  ${event.phase}`));
  };
  setProcessTitle('super', 'factory', 'run');
  const result = await interruptible((signal) =>
    runLoop(factory, { ...options, signal, onEvent }),
  ).finally(() => progress.stop());
  const { items, broken, reason, usage, ok } = result;
  if (json) printJson(result);
  else {
    if (items.length > 0) printText(items.map(describe).join('\n'));
    else printNote('No item is ready to run. See "super factory backlog".');
    for (const { problem } of broken) warn(problem);
    if (items.some(({ status }) => status === 'failed'))
      printNote(
        '"super factory show ITEM" has the output, and where the work is kept. "super factory backlog retry ITEM" lets it run again.',
      );
    if (totalTokens(usage) > 0) printNote(`Used ${describeUsage(usage)}.`);
    if (reason)
      printNote(`${ok ? '' : `${errStyle.red('The loop ended early.')} `}${plainText(reason)}`);
  }
  return ok ? 0 : 1;
}

function oneLine(text: string): string {
  return truncate(plainText(text.replace(/\s*[\r\n]\s*/g, ' ')), Math.min(terminalWidth(2), 200));
}

function describe({ slug, status, detail }: ItemResult): string {
  const { mark, paint } = lookOf(TONES[status], outStyle);
  return `${mark} ${slug}  ${paint(status)}  ${plainText(detail)}`;
}
