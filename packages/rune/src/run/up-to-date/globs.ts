import { resolve } from 'node:path';
import { exists } from '@super-repo/core/files';
import type { TaskFiles } from '@super-repo/core/scheduler';

export type Side = 'inputs' | 'outputs';

interface Pattern {
  /** The glob as the user wrote it, and the one of its brace choices that this pattern is. */
  written: string;
  choice: string;
  negated: boolean;
  /** The part without wildcards, as an absolute path. */
  base: string;
  /** The rest, which may be empty. */
  glob: string;
  /** Whether a path below the base matches, or is in a folder that does. */
  test(rest: string): boolean;
  /** One test for each folder level of the glob, up to the first level with `**`, `{` or `(`. */
  levels: ((name: string) => boolean)[];
}

type Matcher = Pick<Pattern, 'test' | 'levels'>;

const EVERYTHING: Matcher = { test: () => true, levels: [] };
/** The packages of a workspace tend to have the same globs, so each is compiled once. */
const matchers = new Map([['**', EVERYTHING]]);

const OPTIONS = { dot: true };
/** The temporary files of vim, Emacs, Kate, JetBrains, GNOME, Chrome and the Finder. */
const EDITOR_FILE =
  /(?:^|\/)(?:\.[^/]*\.(?:sw[k-px]|kate-swp)|\.#[^/]*|#[^/]*#|\.goutputstream-\w+|\.DS_Store)$|(?:~|___jb_(?:tmp|old)___|\.crswap)$/;
/** No file that a glob leaves out has such a name. */
const PLAIN_NAME = /^\w[\w.-]*\.(?!crswap$)[a-zA-Z\d]+$/;

/**
 * A list of globs. A glob that matches a folder matches everything inside it. If several globs
 * match a path, the last one decides.
 */
export class Globs {
  readonly patterns: readonly Pattern[];

  /**
   * Unless `everything` is set, a pattern matches inside `node_modules`, or matches an editor's
   * temporary file, only if it names it.
   */
  constructor(
    patterns: readonly string[],
    cwd: string,
    private readonly everything = false,
  ) {
    this.patterns = patterns.flatMap((written) =>
      expandBraces(withoutBackslashes(written)).map((choice) => ({
        written,
        choice,
        ...compile(choice, cwd),
      })),
    );
  }

  /** What a script declares on one side. Outputs match every file, even an editor's. */
  static of(files: Pick<TaskFiles, 'cwd' | Side>, side: Side): Globs {
    return new Globs(files[side] ?? [], files.cwd, side === 'outputs');
  }

  get bases(): string[] {
    return [...new Set(this.patterns.flatMap(({ negated, base }) => (negated ? [] : [base])))];
  }

  /** Paths are absolute, with forward slashes. */
  matches(path: string): boolean {
    return this.patterns.findLast((pattern) => this.covers(pattern, path))?.negated === false;
  }

  /**
   * Like `matches`, for the files of one folder by their names. The usual glob takes in whole
   * folders, and a walk then needs only one test for each file.
   */
  matcherIn(folder: string): (name: string) => boolean {
    const last = this.patterns.at(-1);
    const isWhole =
      last && !last.negated && last.test === EVERYTHING.test && this.covers(last, folder);
    const start = folder.endsWith('/') ? folder : `${folder}/`;
    return (name) => (isWhole && PLAIN_NAME.test(name)) || this.matches(start + name);
  }

  /**
   * The globs that match none of `paths`. Among inputs, one choice of `{src,lib}/**` counts too, if
   * its folder does not exist.
   */
  unmatched(paths: readonly string[]): string[] {
    const included = this.patterns.filter(({ negated }) => !negated);
    const empty = included.filter((pattern) => !paths.some((path) => this.covers(pattern, path)));
    const names = empty.flatMap(({ written, choice, base, glob }) => {
      if (included.every((other) => other.written !== written || empty.includes(other)))
        return written;
      return this.everything || glob === '' || exists(base) ? [] : choice;
    });
    return [...new Set(names)];
  }

  /** Whether anything below a folder could match. */
  mayContain(folder: string): boolean {
    for (const pattern of this.patterns.toReversed()) {
      if (pattern.negated) {
        if (this.covers(pattern, folder)) return false;
        continue;
      }
      const rest = below(pattern.base, folder);
      if (
        rest === undefined
          ? below(folder, pattern.base) !== undefined
          : this.isOpen(pattern, rest) && fitsLevels(pattern, rest)
      )
        return true;
    }
    return false;
  }

  private covers(pattern: Pattern, path: string): boolean {
    const rest = below(pattern.base, path);
    return (
      rest !== undefined && (pattern.negated || this.isOpen(pattern, rest)) && pattern.test(rest)
    );
  }

  private isOpen({ glob }: Pattern, rest: string): boolean {
    const closed =
      this.everything || glob.includes('node_modules')
        ? /(^|\/)\.(git|rune|nx)(\/|$)/
        : /(^|\/)(\.git|\.rune|\.nx|node_modules)(\/|$)/;
    return (
      !closed.test(rest) && (this.everything || !EDITOR_FILE.test(rest) || namesEditorFile(glob))
    );
  }
}

export function withSlashes(path: string): string {
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
}

/** Whether a glob asks for such files by name, as `*.swp` does. */
function namesEditorFile(glob: string): boolean {
  return EDITOR_FILE.test(glob.replace(/(?<=^|\/)\*(?=\.sw)/, '.*'));
}

/** On Windows `src\*.txt` is a path. `\[id\]` escapes its brackets there too. */
function withoutBackslashes(pattern: string): string {
  if (process.platform !== 'win32') return pattern;
  return pattern.replace(/\\[[({][^/\\]*\\[\])}]|\\/g, (found) => (found === '\\' ? '/' : found));
}

/** Expands braces that span folders, as in `{src,../lib}/**`, so each choice gets its own base. */
function expandBraces(pattern: string): string[] {
  const found = /\{.*\/|[{,]\.\.?[,}]/.test(pattern) && /(?<!\\)\{([^{}]*,[^{}]*)\}/.exec(pattern);
  if (!found) return [pattern];
  const before = pattern.slice(0, found.index);
  const after = pattern.slice(found.index + found[0].length);
  return (found[1] ?? '').split(',').flatMap((choice) => expandBraces(before + choice + after));
}

function compile(pattern: string, cwd: string): Omit<Pattern, 'written' | 'choice'> {
  const negated = /^!(?!\()/.test(pattern);
  const parts = pattern
    .slice(negated ? 1 : 0)
    .replace(/(?<=.)\/+$/, '')
    .split('/');
  const at = (count: number): string =>
    withSlashes(resolve(cwd, parts.slice(0, count).join('/') || (count > 0 ? '/' : '.')));
  // `app/[id]/(shop)` looks like a glob but is often a folder, so take existing paths literally.
  const first = parts.findIndex((part, index) => /[*?{[(\\]/.test(part) && !exists(at(index + 1)));
  if (first < 0) return { negated, base: at(parts.length), glob: '', ...EVERYTHING };
  const glob = parts
    .slice(first)
    .join('/')
    .replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, '\\($1\\)');
  const matcher = matchers.get(glob) ?? matcherFor(glob);
  matchers.set(glob, matcher);
  return { negated, base: at(first), glob, ...matcher };
}

function matcherFor(glob: string): Matcher {
  const picomatch = require('picomatch') as typeof import('picomatch');
  const expression = picomatch.makeRe(glob, OPTIONS);
  const inside = picomatch.makeRe(`${glob}/**`, OPTIONS);
  const segments = glob.split('/');
  const plain = segments.findIndex((segment) => /\*\*|[{(]/.test(segment));
  const levels = segments
    .slice(0, plain < 0 ? undefined : plain)
    .filter(Boolean)
    .map((segment) => picomatch(segment, OPTIONS));
  // File names can contain line breaks, which "." in the regular expression does not match.
  const test = (rest: string): boolean => {
    const path = rest.replace(/[\n\r\u2028\u2029]/g, ' ');
    return expression.test(path) || inside.test(path);
  };
  return { test, levels };
}

function fitsLevels({ levels }: Pattern, rest: string): boolean {
  return rest === '' || rest.split('/').every((name, index) => levels[index]?.(name) ?? true);
}

/** Returns `path` relative to `folder`: empty if they are equal, undefined if `path` is outside. */
function below(folder: string, path: string): string | undefined {
  if (!path.startsWith(folder)) return undefined;
  if (folder.endsWith('/')) return path.slice(folder.length);
  return path.length === folder.length || path[folder.length] === '/'
    ? path.slice(folder.length + 1)
    : undefined;
}
