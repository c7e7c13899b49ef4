import { SuperRepoError } from '@super-repo/core/errors';
import { loadConfig, validateCommitMessageAsync } from '@super-repo/czar';
import type { Item } from '../backlog/item';
import { type Factory, footerOf } from '../factory';

const TYPE_BY_VERB: [RegExp, string][] = [
  [/^(fix|repair|correct|handle|prevent)/i, 'fix'],
  [/^(document|docs?\b|explain)/i, 'docs'],
  [/^(refactor|rename|extract|simplify|move)/i, 'refactor'],
  [/^(test|cover)/i, 'test'],
  [/^(bump|upgrade|remove)/i, 'chore'],
];

/**
 * Builds the commit message, under the project's czar or commitlint config. A title that is already
 * a valid header is used as it is; any other title is turned into one.
 */
export async function messageFor(
  { root }: Factory,
  { title: written, slug }: Item,
): Promise<string> {
  const { config } = await loadConfig({ cwd: root });
  const title = written.trim().replace(/\s+/g, ' ');
  const guess = TYPE_BY_VERB.find(([verb]) => verb.test(title))?.[1] ?? 'feat';
  const type = config.types.find((each) => each.toLowerCase() === guess) ?? config.types[0];
  const footer = footerOf(slug);
  // A shortened title is repeated whole in the body. A config may allow less than the usual length.
  const shortened = (length: number): [string, string] => [
    `${type}: ${title.slice(0, length).replace(/\s\S*$|[\ud800-\udbff]$/, '')}...`,
    `${title.replace(/(.{1,72}|\S+)(?: |$)/g, '$1\n')}\n${footer}`,
  ];
  const candidates: [header: string, rest: string][] = [
    title.length > 80 ? shortened(70) : [`${type}: ${title}`, footer],
    ...[58, 36].filter((length) => title.length > length).map(shortened),
  ];
  // A config may also ask for a header that has no type, such as "ABC-12 Add paging".
  if (/^\w+(\(.*\))?!?: /.test(title)) candidates.unshift([title, footer]);
  else candidates.push([title, footer]);
  let problem = '';
  for (const [header, rest] of candidates) {
    const written = await validateCommitMessageAsync(`${header}\n\n${rest}`, config);
    const isKept = header === title && written.valid;
    const text = `${isKept ? header : (written.suggestion ?? header)}\n\n${rest}`;
    const { valid, errors, warnings } = await validateCommitMessageAsync(text, config);
    if (valid) return text;
    problem ||= [...errors, ...warnings][0]?.message ?? '';
  }
  throw new SuperRepoError(`Its title gives no valid commit message: ${problem}.`, {
    code: 'INVALID_MESSAGE',
    hint: 'Write the title as a header, such as \'fix(api): retry once\'. "czar config" prints the rules.',
  });
}

/**
 * Puts the agent's summary into the body of a message from `messageFor`. If the project's config
 * refuses the whole summary, its first paragraph is tried. Undefined if that is refused too.
 */
export async function withSummary(
  { root }: Factory,
  message: string,
  summary: string,
): Promise<string | undefined> {
  const { config } = await loadConfig({ cwd: root });
  const { wrapText } = await import('@super-repo/czar/cli');
  const body = wrapText(asPlainText(summary), 72);
  const footerAt = message.lastIndexOf('\n\n');
  for (const each of [body, body.replace(/\n\n.*/s, '')]) {
    const text = `${message.slice(0, footerAt)}\n\n${each}${message.slice(footerAt)}`;
    if (each && (await validateCommitMessageAsync(text, config)).valid) return text;
  }
  return undefined;
}

/**
 * Keeps a summary from being read as anything but text: a comment that git strips, the start of a
 * patch, or a footer such as `BREAKING CHANGE:` or `Co-authored-by:`.
 */
function asPlainText(summary: string): string {
  return summary
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n\t]/gu, '')
    .replace(/^#+ +|^---.*$|[ \t]+$/gm, '')
    .replace(/^[ \t*|]*(?=BREAKING[ -]CHANGE|Factory-item:)|^(?=#|[\w-]+(: | #))/gim, '- ')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
