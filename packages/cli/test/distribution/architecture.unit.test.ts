import { expect, test } from 'vitest';
import { findCircles, importsOf, manifest, sourcesOf, specifiersIn } from './imports';

const MAY_USE = {
  cli: ['factory', 'rune', 'czar', 'git', 'core'],
  factory: ['czar', 'rune', 'git', 'core'],
  rune: ['git', 'core'],
  czar: ['git', 'core'],
  git: ['core'],
  core: [],
};

/**
 * Each package's layers, top first. A file may import from its own folder and from the lines below.
 * Folders on one line may not import each other. `.` is the entry points, directly in `src`.
 */
const LAYERS = {
  rune: [
    '.',
    'cli',
    'ai doctor nx',
    'explain list named sync watch',
    'run',
    'plan',
    'project',
    'config',
  ],
  cli: [
    'bin',
    '.',
    'commands',
    'factory',
    'release',
    'install pr',
    'commit edit pull review run status summary switch',
    'links',
    'stack',
    'config',
  ],
  factory: [
    '.',
    'commands',
    'loop onboard',
    'phases',
    'agent',
    'work',
    'backlog',
    'git',
    'state',
    'factory.ts run-fault.ts',
  ],
  czar: [
    '.',
    'commands',
    'compose release',
    'history',
    'config git npm',
    'rules versions',
    'message',
  ],
};

/** The lazy imports that answer a config's own `import '@super-repo/...'`. */
const FOR_CONFIGS = [
  'rune/src/config/provided.ts -> rune/src/index.ts',
  'cli/src/config/load.ts -> cli/src/index.ts',
  'czar/src/config/load.ts -> czar/src/index.ts',
];

/** Library -> the one folder that may import it. */
const OWNERS = {
  'simple-git': 'git/src/',
  '@anthropic-ai/sdk': 'core/src/claude/',
  '@secretlint/secretlint-rule-preset-recommend': 'core/src/secrets/',
  execa: 'core/src/tools/',
  jiti: 'core/src/config/',
  commander: 'core/src/',
  '@clack/prompts': 'core/src/',
};

const spell = ({ from, to, specifier }) => `${from} -> ${to ?? specifier}`;
const everyImport = Object.keys(MAY_USE).flatMap(importsOf);
const imports = everyImport.filter((each) => !FOR_CONFIGS.includes(spell(each)));

test('the search for circles sees every kind of import, and finds one', () => {
  const source = `import a from './a';\nimport type { B } from './b';\nimport {\n  c,\n} from './c';
export * from './d';\nimport './e';\nlet f: import('./f').F = require('./g');\nawait import(\n  './h'\n);`;
  expect(specifiersIn(source).join('')).toBe('./a./b./c./d./e./f./g./h');
  const links = ['ab', 'bc', 'cb', 'cd'].map(([from, to]) => ({ from, to }));
  expect(findCircles(links)).toEqual(['b -> c -> b']);
  expect(everyImport.map(spell)).toEqual(expect.arrayContaining(FOR_CONFIGS));
});

test('no files import each other in a circle, not even for types', () => {
  expect(findCircles(imports)).toEqual([]);
});

test.each(Object.keys(LAYERS))('the imports in %s go down through its layers', (name) => {
  const layers = LAYERS[name].map((line) => line.split(' '));
  const partOf = (path) => {
    const [first, ...rest] = path.split('/').slice(2);
    return rest.length > 0 || layers.flat().includes(first) ? first : '.';
  };
  const depthOf = (path) => layers.findIndex((parts) => parts.includes(partOf(path)));
  const own = imports.filter(({ from, to }) => to && from.startsWith(`${name}/`));
  const paths = own.flatMap(({ from, to }) => [from, to]);
  expect({
    foldersWithoutLayer: [...new Set(paths.filter((path) => depthOf(path) < 0).map(partOf))],
    notDownward: own
      .filter(({ from, to }) => partOf(from) !== partOf(to) && depthOf(to) <= depthOf(from))
      .map(spell),
  }).toEqual({ foldersWithoutLayer: [], notDownward: [] });
});

test('the planner knows the table of scripts, and none of its sources', () => {
  const allowed =
    /^rune\/src\/(plan\/|config\/|project\/(table|task-array|words)\.ts)|^node:path$|core\/(config|errors|order|process|scheduler)$/;
  const planner = imports.filter(({ from }) => from.startsWith('rune/src/plan/'));
  expect(planner.filter(({ to, specifier }) => !allowed.test(to ?? specifier)).map(spell)).toEqual(
    [],
  );
});

test('packages import each other one way, and only through declared exports', () => {
  const wrong = imports.filter(({ from, to, specifier }) => {
    const [name] = from.split('/');
    if (to) return !to.startsWith(`${name}/src/`);
    const [, other, subpath = ''] = /^@super-repo\/(\w+)(.*)/.exec(specifier) ?? [];
    return other && !(MAY_USE[name].includes(other) && manifest(other).exports[`.${subpath}`]);
  });
  expect(wrong.map(spell)).toEqual([]);
});

/** A command of each package, or a file that it keeps. `super factory` is the factory's own. */
const NAMES_OF = {
  cli: /\bsuper (pull|push|commit|switch|link|unlink|install|release|run|test|status)\b|super\.(lock|config)|super-repo-(locked|submodules|kept)|stack\.lock/,
  factory: /\bsuper factory\b/,
  rune: /\brune (init|sync|list|doctor|cache|help)\b|\bRUNE_|\.rune\b/,
  czar: /\bczar (commit|push|release|validate|hook)\b|\bCZAR_|czar-retry|super-repo-(release|undone)/,
  git: /super-repo-checkout/,
};

test.each(Object.entries(NAMES_OF))(
  "no lower package names %s's commands or files",
  (name, names) => {
    const naming = (other) =>
      sourcesOf(other)
        .filter(({ text }) => names.test(text.replace(/^\s*(\/\/|\/?\*).*/gm, '')))
        .map(({ path }) => path);
    expect(naming(name)).not.toEqual([]);
    expect(MAY_USE[name].flatMap(naming)).toEqual([]);
  },
);

test.each(Object.entries(OWNERS))('%s is imported only in %s', (library, folder) => {
  const users = imports.filter(({ specifier }) => specifier === library).map(({ from }) => from);
  expect(users).not.toEqual([]);
  expect(users.filter((from) => !from.startsWith(folder))).toEqual([]);
});

test("the root, which a git install uses, has the cli's dependencies, exports and bins", () => {
  const surface = ({ dependencies, exports, bin }) => ({
    dependencies,
    exports: Object.keys(exports),
    bin: Object.keys(bin),
  });
  expect(surface(manifest('..'))).toEqual(surface(manifest('cli')));
});
