import { basename } from 'node:path';

/** With the copies that editors make, such as `.env~`, `.env copy` and `#.env#`. */
const ENV_FILE = /^#?\.(env|dev\.vars)($|[^a-z])|\.env~?$|^\.envrc[^a-z]/;
const LOGIN_FILES = ['.netrc', '_netrc', '.pypirc', '.git-credentials', '.pgpass'];
const KEY_FILE = /^id_(rsa|dsa|ecdsa|ed25519)(_sk)?$|\.(p12|pfx|ppk)$/;
const TEMPLATE_WORDS = ['example', 'sample', 'template', 'tpl', 'dist', 'defaults', 'schema'];
/** An env file that is encrypted, and the types of one. */
const HARMLESS_ENDING = /\.(enc|gpg|age|vault|d\.ts)$/;

/**
 * Says what kind of secrets a file of this name holds, if it is made to hold any. This is the one
 * list, for commits, pushes and models alike.
 */
export function secretFileKind(path: string): string | undefined {
  const name = basename(path).toLowerCase();
  if (KEY_FILE.test(name)) return 'a private key';
  if (LOGIN_FILES.includes(name)) return 'a file of logins';
  const isMeantToBeShared = isTemplate(path) || HARMLESS_ENDING.test(name);
  return ENV_FILE.test(name) && !isMeantToBeShared ? 'an env file' : undefined;
}

/** Whether a file is there to be copied and filled in, as `.env.example` is. */
export function isTemplate(path: string): boolean {
  const words = basename(path).toLowerCase().split(/[._-]/);
  return words.some((word) => TEMPLATE_WORDS.includes(word));
}
