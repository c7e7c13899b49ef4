import { basename } from 'node:path';
import { isTemplate } from './files';
import { runSecretlint } from './secretlint';

/** A secret in a text. */
export interface Secret {
  /** In words, such as "a GitHub token". */
  kind: string;
  start: number;
  end: number;
  /** A part of it, or of the file around it, can be a secret without looking like one. */
  taintsFile: boolean;
}

const PRIVATE_KEYS = [
  // A PEM block, to its end or to where it is cut. Code that only names the header does not match.
  /-----BEGIN [A-Z\d ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:[\s+]|\\[rn]){1,80}(?=[A-Za-z\d+/]{16}|(?:Proc-Type|Version|Comment):)(?:[\w\s+/=:,.\\]|-(?!----)){16,20000}(?:-----END [A-Z\d ]{1,40}-----)?/g,
  // A whole block with something before each line, as in a log, a comment or a list of strings.
  /-----BEGIN [A-Z\d ]{0,20}PRIVATE KEY-----.{0,8}\r?\n.{1,200}[A-Za-z\d+/]{60}[\s\S]{0,20000}?-----END [A-Z\d ]{1,40}-----/g,
  /PuTTY-User-Key-File-\d: \w[\w\s+/=:@.-]{0,20000}|AGE-SECRET-KEY-1[A-Z\d]{50,}/g,
];

/** A value that is written out, where a file could also name a variable or run a command. */
const WRITTEN_VALUE = String.raw`[ \t]*["']?([^\s"'$<\x60][^\s"']*)`;

/** Files that are often shared, and that hold a secret only if they give one of these a value. */
const LOGIN_SETTINGS = [
  { files: ['.npmrc'], key: String.raw`(?<![\w-])_(?:authToken|auth|password)[ \t]*=` },
  // A text that is no file, such as a command's output, may show an .npmrc.
  { files: [''], key: '(?:_authToken|/:_auth|/:_password)=' },
  { files: ['.yarnrc.yml'], key: 'npmAuth(?:Token|Ident):' },
  {
    files: ['.envrc', '.envrc.local', 'bunfig.toml'],
    key: String.raw`(?:token|secret|password|_key)["']?[ \t]*=`,
  },
].map(({ files, key }) => ({ files, pattern: new RegExp(key + WRITTEN_VALUE, 'gi') }));

const KINDS: Record<string, string> = {
  '1password': 'a 1Password token',
  anthropic: 'an Anthropic key',
  aws: 'an AWS key',
  basicauth: 'a password in a URL',
  'database-connection-string': 'a password in a URL',
  github: 'a GitHub token',
  npm: 'an npm token',
  openai: 'an OpenAI key',
  slack: 'a Slack token',
};

/** Finds the tokens, keys and passwords in a text, in order. `path` is the file that holds it. */
export function findSecrets(text: string, path = ''): Secret[] {
  const found: Secret[] = [];
  const add = (kind: string, start: number, value: string, taintsFile: boolean): unknown =>
    found.push({ kind, start, end: start + value.length, taintsFile });
  for (const pattern of PRIVATE_KEYS)
    for (const { 0: key, index } of text.matchAll(pattern)) add('a private key', index, key, true);
  for (const { files, pattern } of LOGIN_SETTINGS)
    if (files.includes(basename(path)))
      for (const { 0: setting, 1: value = '', index } of text.matchAll(pattern))
        add('a login', index + setting.length - value.length, value, true);
  for (const { rule, start, value } of runSecretlint(text))
    if (!isSampleUrl(value, path)) add(KINDS[rule] ?? `a ${rule} token`, start, value, false);
  return withoutOverlaps(found);
}

/** Such as `postgres://app:app@db`, or a template's address of a database on the user's machine. */
function isSampleUrl(value: string, path: string): boolean {
  const [, user, password, host] = /:\/\/([^:]*):([^@]*)@([\w.-]*)/.exec(value) ?? [];
  return user !== undefined && (user === password || (isTemplate(path) && host === 'localhost'));
}

function withoutOverlaps(secrets: Secret[]): Secret[] {
  const merged: Secret[] = [];
  for (const secret of secrets.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && secret.start < last.end) last.end = Math.max(last.end, secret.end);
    else merged.push(secret);
  }
  return merged;
}
