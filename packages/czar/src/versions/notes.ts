import { count } from '@super-repo/core/terminal';
import { type Change, type Changes, readChanges } from './changes';
import { ISSUE, Links } from './links';
import { atLineStart, blockText, inlineText } from './markdown';
import type { Commit, NotesOptions } from './types';

const CLOSING = /^(close[sd]?|fix(e[sd])?|resolve[sd]?)$/i;
const REFERRING = /^(refs?|references|related|issues?|see)$/i;

/** Writes the notes of one release as Markdown, from its commits, which are newest first. */
export function releaseNotes(
  commits: readonly (Commit | string)[],
  options: NotesOptions = {},
): string {
  return writeNotes(readChanges(commits, options), options);
}

export function writeNotes(changes: Changes, options: NotesOptions): string {
  const { version = 'Unreleased', date, tag, previousTag, dependencies = [] } = options;
  const links = new Links(options.url);
  const sections = [
    ...sectionsOf(changes).map(([title, some]) => ({
      title,
      items: byScope(some).map((change) => describeChange(change, links)),
    })),
    {
      title: 'Dependencies',
      items: dependencies.map(
        (each) => `- Update ${inlineText(`${each.name} to ${each.version}`)}`,
      ),
    },
  ].filter(({ items }) => items.length > 0);
  const others = changes.unconventional.length;
  const heading = links.comparison(inlineText(version), previousTag, tag);
  return `${[
    `## ${heading}${date ? ` (${inlineText(date)})` : ''}`,
    ...sections.map(({ title, items }) => `### ${inlineText(title)}\n\n${items.join('\n')}`),
    ...(others > 0 ? [`Not listed: ${describeUnconventional(others)}.`] : []),
  ].join('\n\n')}\n`;
}

/** Whether the notes would say anything below their heading. */
export function hasNotes(changes: Changes): boolean {
  return changes.unconventional.length > 0 || sectionsOf(changes).some(([, some]) => some.length);
}

export function describeUnconventional(amount: number): string {
  return `${count(amount, 'commit')} that ${amount === 1 ? 'is' : 'are'} not conventional`;
}

/** A breaking change is listed once, at the top, whatever its type. Types may share a title. */
function sectionsOf({ changes, meanings }: Changes): [title: string, changes: Change[]][] {
  const sections = new Map<string, Change[]>(
    [...meanings.values()].map(({ title }) => [title, []]),
  );
  for (const change of changes) {
    const meaning = meanings.get(change.type);
    if (meaning?.isShown && !change.isBreaking) sections.get(meaning.title)?.push(change);
  }
  return [['Breaking changes', changes.filter(({ isBreaking }) => isBreaking)], ...sections];
}

/** Those without a scope come first. Within a scope, the newest stays first. */
function byScope(changes: readonly Change[]): Change[] {
  const keyed = changes.map((change) => ({ change, key: change.scope?.toLowerCase() ?? '' }));
  return keyed
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ change }) => change);
}

function describeChange(change: Change, links: Links): string {
  const { scope, description, commit, isBreaking, breakingNotes } = change;
  const text = inlineText(description, links.issues);
  const line = [
    scope ? `- **${inlineText(scope)}:** ${text}` : `- ${atLineStart(text)}`,
    commit ? ` (${links.commit(commit)})` : '',
    describeIssues(change, 'closes', CLOSING, links),
    describeIssues(change, 'see', REFERRING, links),
  ].join('');
  const notes = isBreaking
    ? breakingNotes.map((note) => blockText(note, links.issues).replace(/^(?=.)/gm, '  '))
    : [];
  return [line, ...notes].join('\n\n');
}

function describeIssues({ footers }: Change, verb: string, tokens: RegExp, links: Links): string {
  const issues = footers.flatMap(({ token, value }) =>
    tokens.test(token) ? (value.match(ISSUE) ?? []) : [],
  );
  if (issues.length === 0) return '';
  return `, ${verb} ${inlineText([...new Set(issues)].join(', '), links.issues)}`;
}
