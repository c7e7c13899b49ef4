import { expect, test } from 'vitest';
import { configJsonSchema } from '../../../core/src/config/json-schema';
import { createCzarProgram } from '../../../czar/src/commands/program';
import { configSchema as czarSchema } from '../../../czar/src/config/schema';
import { KEYS as ITEM_KEYS } from '../../../factory/src/backlog/item';
import { createBuiltIns } from '../../../rune/src/cli/built-ins';
import { createRuneProgram } from '../../../rune/src/cli/options';
import { configSchema as runeSchema } from '../../../rune/src/config/schema';
import { createSuperProgram } from '../../src/commands/program';
import { configSchema as superSchema } from '../../src/config/schema';
import { FLAG_HOMES, KEY_HOMES } from './homes';
import { sectionsOf } from './pages';

const ignore = () => {};
const FLAGS = {
  rune: [createRuneProgram(), createBuiltIns({}, ignore)].flatMap((each) => flagsOf(each)),
  super: flagsOf(createSuperProgram(ignore)),
  czar: flagsOf(createCzarProgram(ignore)),
};
const KEYS = {
  rune: keysOf(runeSchema),
  super: keysOf(superSchema),
  czar: keysOf(czarSchema),
  item: ITEM_KEYS,
};

test.each(Object.keys(FLAGS))('every flag of %s has a row that gives its meaning', (tool) => {
  const missing = FLAGS[tool].filter(
    ({ command, flag }) =>
      !homesOfFlags(tool, command).some((home) => explained(home, 'flag').includes(flag)),
  );
  expect(FLAGS[tool].length).toBeGreaterThan(30);
  expect(missing).toEqual([]);
});

test('every flag that has a row exists', () => {
  const real = new Set(
    Object.entries(FLAGS).flatMap(([tool, flags]) =>
      flags.flatMap(({ command, flag }) =>
        homesOfFlags(tool, command).map((home) => `${home} ${flag}`),
      ),
    ),
  );
  const homes = Object.values(FLAG_HOMES).flatMap((rows) => rows.flatMap((row) => row.slice(1)));
  const rows = homes.flatMap((home) => explained(home, 'flag').map((flag) => `${home} ${flag}`));
  expect(rows.filter((row) => !real.has(row))).toEqual([]);
});

test.each(Object.keys(KEYS))('every key of %s has a row that gives its meaning', (tool) => {
  const missing = KEYS[tool].filter((key) => {
    const [start, ...homes] = KEY_HOMES[tool].findLast(([each]) => key.startsWith(each));
    return !homes.some((home) => explained(home, '(key|rule)').includes(key.slice(start.length)));
  });
  expect(KEYS[tool].length).toBeGreaterThan(5);
  expect(missing).toEqual([]);
});

function homesOfFlags(tool, command) {
  return FLAG_HOMES[tool].flatMap(([pattern, ...homes]) => (pattern.test(command) ? homes : []));
}

/** Each flag that a command's help shows, in its short and its long form. */
function flagsOf(program, command = program.name()) {
  return [
    ...program
      .createHelp()
      .visibleOptions(program)
      .flatMap(({ short, long }) => [short, long].filter(Boolean))
      .map((flag) => ({ command, flag })),
    ...program.commands.flatMap((sub) => flagsOf(sub, `${command} ${sub.name()}`)),
  ];
}

/** The path of each key, with `*` for a name that the user chooses. */
function keysOf(schema) {
  const keys = new Set();
  const walk = (node, path) => {
    if (typeof node !== 'object') return;
    for (const [key, child] of Object.entries(node.properties ?? {})) {
      keys.add(path + key);
      walk(child, `${path}${key}.`);
    }
    walk(node.additionalProperties, `${path}*.`);
    for (const child of [node.items, node.anyOf, node.allOf].flat()) walk(child, path);
  };
  walk(configJsonSchema(schema, ''), '');
  return [...keys];
}

/** The names in a section's table columns of this title, from the rows that say what they mean. */
function explained(home, title) {
  const [page, anchor] = home.split('#');
  const section = sectionsOf(`docs/${page}`).get(anchor);
  if (section === undefined) throw new Error(`There is no section ${home}.`);
  return (section.match(/(^\|.*\n)+/gm) ?? []).flatMap((table) => {
    const [head, , ...rows] = table.trim().split('\n').map(cellsOf);
    const column = head.findIndex((cell) => new RegExp(`^${title}\\b`).test(cell));
    const meaning = head.findIndex((cell) => /^(meaning|prints|limits|with `always`)$/.test(cell));
    if (column < 0 || meaning < 0) return [];
    return rows.filter((row) => row[meaning] !== '').flatMap((row) => namesOf(row, column));
  });
}

function cellsOf(line) {
  return line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim());
}

/** A placeholder such as TYPE in a key is a name of the user's. A rule's `*` is each listed part. */
function namesOf(row, column) {
  return [...row[column].matchAll(/`([^` ]+)[^`]*`/g)]
    .map(([, name]) => name.replace(/\.[A-Z]+\./, '.*.'))
    .flatMap((name) =>
      name.startsWith('*') ? row[1].split(', ').map((part) => part + name.slice(1)) : name,
    );
}
