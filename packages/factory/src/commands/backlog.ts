import { chooseModel, describeUsage, withClaude } from '@super-repo/core/claude';
import { displayPath } from '@super-repo/core/files';
import {
  formatTable,
  outStyle,
  plainText,
  printJson,
  printNote,
  printText,
  terminalWidth,
  truncate,
  warn,
} from '@super-repo/core/terminal';
import { acceptItem, addItem, type NewItem, removeItem, retryItem } from '../backlog/edit';
import { type Backlog, readBacklog } from '../backlog/read';
import type { Factory } from '../factory';

export function listCommand(factory: Factory, json: boolean | undefined): number {
  const backlog = readBacklog(factory);
  if (json) printJson(backlog);
  else if (backlog.items.length > 0) printItems(backlog.items);
  else printNote("The backlog is empty. Add to it with: super factory backlog add 'TITLE'");
  for (const { problem } of json ? [] : backlog.broken) warn(problem);
  return 0;
}

function printItems(items: Backlog['items']): void {
  const rows = items.map(({ slug, status, title, waitsFor }) => [
    slug,
    waitsFor ? 'waiting' : status,
    plainText(waitsFor ? `for ${waitsFor}` : title),
  ]);
  const [head = '', ...lines] = formatTable([['ITEM', 'STATUS', 'TITLE'], ...rows]).map((line) =>
    truncate(line, terminalWidth(1)),
  );
  printText([outStyle.dim(head), ...lines].join('\n'));
}

export async function addCommand(
  factory: Factory,
  fields: NewItem & { json?: boolean | undefined },
): Promise<number> {
  const item = await addItem(factory, fields);
  if (fields.json) printJson(item);
  else printText(`Added ${displayPath(item.path)}.`);
  return 0;
}

export async function changeCommand(
  factory: Factory,
  action: 'accept' | 'retry' | 'remove',
  slugs: readonly string[],
  force: boolean | undefined,
): Promise<number> {
  for (const slug of slugs) {
    await (action === 'remove'
      ? removeItem(factory, slug, { force: force ?? false })
      : (action === 'accept' ? acceptItem : retryItem)(factory, slug));
    printText(action === 'remove' ? `Removed ${slug}.` : `${slug} will run.`);
  }
  return 0;
}

export async function proposeCommand(
  factory: Factory,
  goal: string,
  { model, json }: { model?: string; json?: boolean },
): Promise<number> {
  const { proposeItems } = await import('../backlog/propose');
  const { drafts, usage } = await withClaude(
    chooseModel(model, factory.settings.model, 'factory.model'),
    async (claude) => ({ drafts: await proposeItems(factory, claude, goal), usage: claude.usage }),
  );
  if (json) printJson({ drafts, usage });
  else if (drafts.length > 0) printItems(drafts);
  printNote(
    `${drafts.length > 0 ? 'Read the drafts in tasks/, then run "super factory backlog accept ITEM".' : 'Claude proposed nothing new.'}\nUsed ${describeUsage(usage)}.`,
  );
  return 0;
}
