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

/** A value that is written out, where a file could also name a variable or a command. */
const WRITTEN_VALUE = String.raw`[ \t]*["']?([^\s"'$~<\x60][^\s"']*)`;

/** Files that are often shared, and that hold a secret only if they give one of these a value. */
const LOGIN_SETTINGS = [
  { files: /^npmrc$|\.npmrc/, key: String.raw`(?<![\w-])_(?:authToken|auth|password)[ \t]*=` },
  { files: /^\.yarnrc\.yml$/, key: 'npmAuth(?:Token|Ident):' },
  {
    files: /^(\.envrc|\.?bunfig\.toml)$/,
    key: String.raw`(?:token|secret|password|pass|pwd|key|auth|credentials?)["']?[ \t]*=(?![ \t"']*\.*/)`,
  },
].map(({ files, key }) => ({ files, pattern: new RegExp(key + WRITTEN_VALUE, 'gi') }));

/** A line for an .npmrc, in a script or a command's output. A placeholder has no digit. */
const NPM_LOGIN =
  /(?<=(?:_authToken|\/:_auth|\/:_password)=["']?)(?=[\w+/=.-]{0,200}\d)[\w+/=.-]{16,}/g;
/** secretlint knows only a few kinds of URL. In the others, a password must look like one. */
const URL_LOGIN = /:\/\/[\w.%-]{0,100}:(?=[^\s@/]{0,200}\d)[\w.%~!*+=-]{8,200}@[\w.-]+/g;
const SAMPLE_PASSWORDS = ['pass', 'passwd', 'pwd', 'example', 'secret', 'changeme', 'test'];
const EXAMPLE_HOST = /(^|\.)example\.(com|org|net)$/;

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
    if (files.test(basename(path)) && !isTemplate(path))
      for (const { 0: setting, 1: value = '', index } of text.matchAll(pattern))
        add('a login', index + setting.length - value.length, value, true);
  for (const { rule, start, value } of runSecretlint(text))
    if (!isSample(rule, value, path)) add(KINDS[rule] ?? `a ${rule} token`, start, value, false);
  for (const { 0: login, index } of text.matchAll(NPM_LOGIN)) add('a login', index, login, false);
  for (const { 0: url, index } of text.matchAll(URL_LOGIN))
    if (!isSample('', url, path)) add('a password in a URL', index, url, false);
  return withoutOverlaps(found);
}

/**
 * Such as `xoxb-your-token`, `postgres://app:app@db`, or a template's address of a local database.
 */
function isSample(rule: string, value: string, path: string): boolean {
  if (rule === 'slack') return !/[1-9]/.test(value);
  const [, user, password = '', host = ''] = /:\/\/([^:]*):([^@]*)@([\w.-]*)/.exec(value) ?? [];
  if (user === undefined) return /^[a-z_]+_([xX0])\1+$/.test(value);
  if ([user, ...SAMPLE_PASSWORDS].includes(password) || password.startsWith('<')) return true;
  if (EXAMPLE_HOST.test(host)) return isTemplate(path) || /^[a-z]{1,10}$/.test(password);
  // A host without a dot is the user's own machine, or a container.
  return isTemplate(path) && (!host.includes('.') || host === '127.0.0.1');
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
