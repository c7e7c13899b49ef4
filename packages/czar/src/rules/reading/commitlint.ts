import { type Commit, CommitParser, type ParserOptions } from 'conventional-commits-parser';
import { speedUpReferences } from './references';

/** A message as commitlint's rules and plugins get it. */
export interface Parsed extends Pick<Commit, 'header' | 'body' | 'footer' | 'references'> {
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
const CZAR_PARSER = {
  ...CONVENTIONAL_PARSER,
  headerPattern: /^([^\s():!]*)(?:\((.*)\))?!?: (.*)$/,
};

const parsers = new WeakMap<object, CommitParser>();

export function parseAsCommitlint(raw: string, options: object = CZAR_PARSER): Parsed {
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
