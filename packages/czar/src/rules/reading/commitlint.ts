import { type Commit, CommitParser, type ParserOptions } from 'conventional-commits-parser';
import { splitLines } from '../../message/layout';
import { linesOf, type Part, type Reading } from './reading';
import { speedUpReferences } from './references';

/** A message as commitlint's plugins get it. */
interface ParsedCommit extends Pick<Commit, 'header' | 'body' | 'footer' | 'references'> {
  type: string | null;
  scope: string | null;
  subject: string | null;
  raw: string;
}

const HEADER_PARTS = ['type', 'scope', 'subject'];
export const BREAKING_HEADER = /^(\w*)(?:\((.*)\))?!: (.*)$/;

/** commitlint reads with these, apart from what a config changes. They allow no `!`. */
export const ANGULAR_PARSER: ParserOptions = {
  headerPattern: /^(\w*)(?:\((.*)\))?: (.*)$/,
  headerCorrespondence: HEADER_PARTS,
  noteKeywords: ['BREAKING CHANGE'],
  revertPattern: /^(?:Revert|revert:)\s"?(.+?)"?(?<!\s)\s*This reverts commit (\w{7,40})\b/is,
};

export const CONVENTIONAL_PARSER: ParserOptions = {
  headerPattern: /^(\w*)(?:\((.*)\))?!?: (.*)$/,
  breakingHeaderPattern: BREAKING_HEADER,
  headerCorrespondence: HEADER_PARTS,
  noteKeywords: ['BREAKING CHANGE', 'BREAKING-CHANGE'],
  issuePrefixes: ['#'],
};

/** For commitlint's rules in a czar config, where a type may be any word. */
const ANY_TYPE_PARSER = {
  ...CONVENTIONAL_PARSER,
  headerPattern: /^([^\s():!]*)(?:\((.*)\))?!?: (.*)$/,
};

const parsers = new WeakMap<object, CommitParser>();

/** Undefined if there is nothing to check. The parser drops the lines that gpg prints. */
export function readAsCommitlint(
  raw: string,
  options: object | undefined,
): (Reading & { commit: ParsedCommit }) | undefined {
  if (raw.trim() === '') return undefined;
  const commit = parseAsCommitlint(raw, options);
  const { header, body, footer } = commit;
  if (header === null && body === null && footer === null) return undefined;
  return {
    ...commit,
    commit,
    startOf(part) {
      const before = splitLines(raw.slice(0, indexOfPart(part, commit)));
      return { line: before.length, column: (before.at(-1)?.length ?? 0) + 1 };
    },
    hasBlankLineBefore(part) {
      const lines = linesOf(raw);
      if (part === 'body') return lines[1] === '';
      const [firstLine = ''] = linesOf(footer ?? '');
      return lines.at(lines.indexOf(firstLine) - 1) === '';
    },
  };
}

/** The parser keeps no positions, so the part is searched for. */
function indexOfPart(part: Part, commit: ParsedCommit): number {
  const header = commit.header ?? '';
  const type = commit.type ?? '';
  const [firstLine = ''] = linesOf(commit[part] ?? '');
  const headerAt = Math.max(0, commit.raw.indexOf(header));
  if (part === 'body' || part === 'footer')
    return commit.raw.indexOf(`\n${firstLine}`, headerAt + header.length) + 1;
  if (part === 'subject') return headerAt + Math.max(0, header.lastIndexOf(firstLine));
  const from = part === 'scope' && header.startsWith(type) ? type.length : 0;
  return headerAt + Math.max(0, header.indexOf(firstLine, from));
}

export function parseAsCommitlint(raw: string, options: object = ANY_TYPE_PARSER): ParsedCommit {
  const parser = parsers.get(options) ?? createParser(options);
  parsers.set(options, parser);
  const commit = parser.parse(raw);
  const { type = null, scope = null, subject = null } = commit;
  return { ...commit, type, scope, subject, raw };
}

export function headerPatternOf(options: ParserOptions): unknown {
  return options.headerPattern ?? ANGULAR_PARSER.headerPattern;
}

function createParser(options: ParserOptions): CommitParser {
  const parser = new CommitParser({ ...ANGULAR_PARSER, fieldPattern: undefined, ...options });
  speedUpReferences(parser, options.issuePrefixes ?? ['#']);
  return parser;
}
