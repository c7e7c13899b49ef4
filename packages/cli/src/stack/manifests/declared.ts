import { basename } from 'node:path';
import { isRecord } from '@super-repo/core/files';

export const MANIFEST =
  /(^|\/)(package\.json|composer\.json|go\.mod|Cargo\.toml|pyproject\.toml|requirements\.txt|Gemfile|pom\.xml|build\.gradle(\.kts)?|Makefile|CMakeLists\.txt|Dockerfile|rune\.config\.\w+)$/;

/** The manifests from which `readManifest` can tell packages. */
export const NAMING_MANIFESTS: readonly string[] = [
  'package.json',
  'composer.json',
  'go.mod',
  'Cargo.toml',
  'pyproject.toml',
  'requirements.txt',
];

interface Declared {
  /**
   * Starts with the ecosystem, as in `npm:left-pad`, because two ecosystems can use the same name.
   */
  name: string | undefined;
  requires: string[];
  scripts: Record<string, string>;
}

/** Reads a manifest's package name, dependencies and scripts. A broken manifest yields none. */
export function readManifest(path: string, text: string): Declared {
  const all = (pattern: RegExp, within = text): string[] =>
    [...within.matchAll(pattern)].map(([, name = '']) => name);
  const declared = (ecosystem: string, name: unknown, requires: string[]): Declared => ({
    name: typeof name === 'string' ? `${ecosystem}:${name}` : undefined,
    requires: requires.map((each) => `${ecosystem}:${each}`),
    scripts: {},
  });
  const python = (name: string): string => name.toLowerCase().replace(/[_.]/g, '-');
  switch (basename(path)) {
    case 'package.json':
    case 'composer.json': {
      const data = parseObject(text);
      const lists = Object.entries(data).flatMap(([key, list]) =>
        /^(\w*[dD]ependencies|require(-dev)?)$/.test(key) && isRecord(list)
          ? Object.keys(list)
          : [],
      );
      const scripts = Object.entries(isRecord(data.scripts) ? data.scripts : {}).map(
        ([name, command]) => [name, String(command)],
      );
      return {
        ...declared(path.endsWith('package.json') ? 'npm' : 'composer', data.name, lists),
        scripts: Object.fromEntries(scripts),
      };
    }
    case 'go.mod':
      return declared('go', all(/^module +(\S+)/gm)[0], all(/^(?:require +|\t)(\S+) v\d/gm));
    case 'Cargo.toml': {
      const tables = text
        .split(/^(?=\[)/m)
        .filter((table) => /^\[[^\]]*dependencies\]/.test(table));
      return declared('cargo', all(/^name *= *"([^"]+)"/gm)[0], [
        ...all(/^([\w-]+)[ .=]/gm, tables.join('')),
        ...all(/^\[[\w-]*dependencies\.([\w-]+)\]/gm),
      ]);
    }
    case 'pyproject.toml': {
      const list = all(/^dependencies *= *\[((?:[^\]"'#]|"[^"]*"|'[^']*'|#.*$)*)\]/gm).join();
      const poetry = text
        .split(/^(?=\[)/m)
        .filter((table) => /^\[tool\.poetry\.[\w.-]*dependencies\]/.test(table));
      return declared('pypi', all(/^name *= *["']([^"']+)/gm).map(python)[0], [
        ...all(/(?:^|,)\s*["']([\w.-]+)/gm, list).map(python),
        ...all(/^(?!python *=)([\w.-]+) *=/gm, poetry.join('')).map(python),
      ]);
    }
    case 'requirements.txt':
      // A line that is a URL gives its package's name only after "#egg=".
      return declared(
        'pypi',
        undefined,
        all(/(?:^(?![\w+]+:)|^[^#\n]*#egg=)(\w[\w.-]*)/gm).map(python),
      );
    default:
      return declared('', undefined, []);
  }
}

function parseObject(text: string): Record<string, unknown> {
  try {
    const data: unknown = JSON.parse(text);
    return isRecord(data) ? data : {};
  } catch {
    return {};
  }
}
