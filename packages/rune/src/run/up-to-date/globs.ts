import { resolve } from 'node:path';
import { exists } from '@super-repo/core/files';
import picomatch from 'picomatch';

interface Pattern {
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

const OPTIONS = { dot: true };

/**
 * A list of globs. A glob that matches a folder matches everything inside it. If several globs
 * match a path, the last one decides.
 */
export class Globs {
  readonly patterns: readonly Pattern[];

  /**
   * Unless `everything` is set, a pattern looks inside `node_modules` only if it names that folder.
   */
  constructor(
    patterns: readonly string[],
    cwd: string,
    private readonly everything = false,
  ) {
    this.patterns = patterns.flatMap(expandBraces).map((pattern) => compile(pattern, cwd));
  }

  get bases(): string[] {
    return [...new Set(this.patterns.flatMap(({ negated, base }) => (negated ? [] : [base])))];
  }

  /** Paths are absolute, with forward slashes. */
  matches(path: string): boolean {
    return this.patterns.findLast((pattern) => this.covers(pattern, path))?.negated === false;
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
    return !closed.test(rest);
  }
}

export function withSlashes(path: string): string {
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
}

/** Expands braces that span folders, as in `{src,../lib}/**`, so each choice gets its own base. */
function expandBraces(pattern: string): string[] {
  const found = /\{.*\/|[{,]\.\.?[,}]/.test(pattern) && /(?<!\\)\{([^{}]*,[^{}]*)\}/.exec(pattern);
  if (!found) return [pattern];
  const [before, after] = [
    pattern.slice(0, found.index),
    pattern.slice(found.index + found[0].length),
  ];
  return (found[1] ?? '').split(',').flatMap((choice) => expandBraces(before + choice + after));
}

function compile(pattern: string, cwd: string): Pattern {
  const negated = /^!(?!\()/.test(pattern);
  const parts = pattern
    .slice(negated ? 1 : 0)
    .replace(/(?<=.)\/+$/, '')
    .split('/');
  const at = (count: number): string =>
    withSlashes(resolve(cwd, parts.slice(0, count).join('/') || (count > 0 ? '/' : '.')));
  // `app/[id]/(shop)` looks like a glob but is often a folder, so take existing paths literally.
  const first = parts.findIndex((part, index) => /[*?{[(\\]/.test(part) && !exists(at(index + 1)));
  if (first < 0) return { negated, base: at(parts.length), glob: '', test: () => true, levels: [] };
  const glob = parts
    .slice(first)
    .join('/')
    .replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, '\\($1\\)');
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
    return glob === '**' || expression.test(path) || inside.test(path);
  };
  return { negated, base: at(first), glob, test, levels };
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
