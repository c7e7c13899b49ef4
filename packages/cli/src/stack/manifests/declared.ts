import { basename } from 'node:path';
import { messageOf, SuperRepoError } from '@super-repo/core/errors';
import { displayPath, parseToml, tableAt } from '@super-repo/core/files';

export const MANIFEST =
  /(^|\/)(package\.json|composer\.json|go\.mod|Cargo\.toml|pyproject\.toml|requirements\.txt|Gemfile|pom\.xml|build\.gradle(\.kts)?|Makefile|CMakeLists\.txt|Dockerfile|rune\.config\.\w+)$/;

/** Each name starts with its ecosystem, as in `npm:left-pad`, because two can use the same name. */
interface Declared {
  name: string | undefined;
  requires: string[];
  /** Those of `requires` that only development needs. */
  dev: string[];
  scripts: Record<string, string>;
  /** Why it could not be read. */
  fault?: string;
}

interface Read {
  name?: unknown;
  runtime: string[];
  dev?: string[];
  scripts?: unknown;
}

const READERS = new Map<string, [ecosystem: string, read: (text: string, path: string) => Read]>([
  ['package.json', ['npm', readJsonManifest]],
  ['composer.json', ['composer', readJsonManifest]],
  ['go.mod', ['go', readGoModule]],
  ['Cargo.toml', ['cargo', readCargo]],
  ['pyproject.toml', ['pypi', readPyproject]],
  ['requirements.txt', ['pypi', (text) => ({ runtime: pythonNames(text.split(/[\r\n]/)) })]],
]);

/** The manifests from which `readManifest` can tell packages. */
export const NAMING_MANIFESTS: readonly string[] = [...READERS.keys()];

/** Reads a manifest's package name, dependencies and scripts. A broken one gives only its fault. */
export function readManifest(path: string, text: string): Declared {
  const [ecosystem, read] = READERS.get(basename(path)) ?? [];
  let found: Read;
  try {
    found = read?.(text, path) ?? { runtime: [] };
  } catch (error) {
    const place = error instanceof SuperRepoError ? '' : `${displayPath(path)}: `;
    return unreadable(place + messageOf(error));
  }
  const { name, runtime, dev = [], scripts } = found;
  const full = (each: string): string => `${ecosystem}:${each}`;
  return {
    name: typeof name === 'string' ? full(name) : undefined,
    requires: [...new Set([...runtime, ...dev])].map(full),
    dev: dev.filter((each) => !runtime.includes(each)).map(full),
    scripts: Object.fromEntries(
      Object.entries(tableAt(scripts)).map(([key, command]) => [key, String(command)]),
    ),
  };
}

export function unreadable(fault: string): Declared {
  return { name: undefined, requires: [], dev: [], scripts: {}, fault };
}

function readJsonManifest(text: string): Read {
  const data = tableAt(JSON.parse(text));
  const namesIn = (...keys: string[]): string[] =>
    keys.flatMap((key) => Object.keys(tableAt(data, key)));
  return {
    name: data.name,
    runtime: namesIn('dependencies', 'optionalDependencies', 'peerDependencies', 'require'),
    dev: namesIn('devDependencies', 'require-dev'),
    scripts: data.scripts,
  };
}

function readGoModule(text: string): Read {
  const required = text.replace(/\/\/.*/g, '').match(/^[ \t]*require\s*(\([^)]*\)|.*)/gm) ?? [];
  const lines = required.join('\n').matchAll(/^[ \t]*(?:require\s+)?"?([^\s"]+)"?[ \t]+v\d/gm);
  return {
    name: /^[ \t]*module\s+"?([^\s"]+)/m.exec(text)?.[1],
    runtime: [...lines].map(([, name = '']) => name),
  };
}

function readCargo(text: string, path: string): Read {
  const data = parseToml(text, path);
  const holders = [data, data.workspace, ...Object.values(tableAt(data, 'target'))];
  const namesIn = (key: string): string[] =>
    holders.flatMap((holder) =>
      Object.entries(tableAt(holder, key)).map(([name, entry]) =>
        String(tableAt(entry).package ?? name),
      ),
    );
  return {
    name: tableAt(data, 'package').name,
    runtime: [...namesIn('dependencies'), ...namesIn('build-dependencies')],
    dev: namesIn('dev-dependencies'),
  };
}

function readPyproject(text: string, path: string): Read {
  const data = parseToml(text, path);
  const project = tableAt(data, 'project');
  const poetry = tableAt(data, 'tool', 'poetry');
  const poetryGroups = Object.values(tableAt(poetry, 'group'));
  return {
    name: pythonNames([project.name ?? poetry.name])[0],
    runtime: pythonNames([
      project.dependencies,
      tableAt(data, 'build-system').requires,
      Object.keys(tableAt(poetry, 'dependencies')).filter((name) => name !== 'python'),
    ]),
    // Extras count here, as tests and docs are what most of them are for.
    dev: pythonNames([
      ...Object.values(tableAt(project, 'optional-dependencies')),
      ...Object.values(tableAt(data, 'dependency-groups')),
      ...poetryGroups.map((group) => Object.keys(tableAt(group, 'dependencies'))),
      Object.keys(tableAt(poetry, 'dev-dependencies')),
    ]),
  };
}

/** The package that each requirement names. One that is a URL has a name only after "#egg=". */
function pythonNames(requirements: readonly unknown[]): string[] {
  return requirements.flat().flatMap((each) => {
    const [, name] =
      (typeof each === 'string' && /^\s*(?:(?![\w+]+:)|[^#]+#egg=)(\w[\w.-]*)/.exec(each)) || [];
    return name?.toLowerCase().replace(/[_.]/g, '-') ?? [];
  });
}
