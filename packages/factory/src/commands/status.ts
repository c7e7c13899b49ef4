import { addUsage, describeUsage } from '@super-repo/core/claude';
import type { ErrorCode } from '@super-repo/core/errors';
import { plainText, printJson, printText, truncate } from '@super-repo/core/terminal';
import { readBacklog } from '../backlog/read';
import type { Factory } from '../factory';
import { newItemState, readItemState } from '../state/item-state';
import { readActivity, stopLoop } from '../state/loop-lock';

export async function statusCommand(factory: Factory, json: boolean | undefined): Promise<number> {
  const running = await readActivity(factory);
  const { items, broken } = readBacklog(factory);
  const counts = { draft: 0, pending: 0, running: 0, done: 0, failed: 0, broken: broken.length };
  const { usage } = newItemState();
  const failures: { slug: string; code: ErrorCode | undefined; reason: string }[] = [];
  for (const { slug, status } of items) {
    if (status !== 'accepted') counts[status]++;
    else counts[running?.slug === slug ? 'running' : 'pending']++;
    const state = await readItemState(factory, slug);
    if (state) addUsage(usage, state.usage);
    if (status === 'failed' && state?.failure)
      failures.push({ slug, code: state.failureCode, reason: state.failure });
  }
  if (json) printJson({ running, counts, usage, failures });
  else {
    printText(
      running
        ? `Running (pid ${running.pid})${running.slug ? `: ${running.slug}, in ${running.phase}` : ''}.`
        : 'No loop is running.',
    );
    printText(
      `Items: ${
        Object.entries(counts)
          .flatMap(([state, amount]) => (amount > 0 ? [`${amount} ${state}`] : []))
          .join(', ') || 'none'
      }.\nUsed: ${describeUsage(usage)}.`,
    );
    for (const { slug, reason } of failures)
      printText(`${slug} failed: ${truncate(plainText(reason.replace(/\s+/g, ' ')), 400)}`);
    if (failures.length > 0) printText('To let one run again: super factory backlog retry ITEM');
  }
  return 0;
}

export async function stopCommand(factory: Factory): Promise<number> {
  printText(
    (await stopLoop(factory)) ? 'Stopped. "super factory run" resumes.' : 'No loop is running.',
  );
  return 0;
}
