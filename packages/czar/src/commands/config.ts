import { displayPath } from '@super-repo/core/files';
import {
  count,
  formatTable,
  outStyle,
  plainText,
  printJson,
  printText,
  terminalWidth,
  warn,
} from '@super-repo/core/terminal';
import { findCommitlintConfig } from '../config/commitlint/find';
import { lastWith } from '../config/commitlint/merge';
import { type CzarLayer, nameOfLayer } from '../config/layer';
import { type Loaded, loadWithSources } from '../config/load';
import { wrapText } from '../message/wrap';
import { rulesInForce } from '../rules/in-force';
import { headerPatternOf } from '../rules/reading/commitlint';

const DEFAULT = 'default';

/** Prints the rules in force, and where each came from. */
export async function configCommand(flags: { config?: string; json?: boolean }): Promise<number> {
  const loaded = await loadWithSources({ configPath: flags.config });
  const report = describeConfig(loaded);
  if (flags.json) printJson(report);
  else printText(plainTextReport(report));
  await warnOfUnusedConfig(loaded);
  return 0;
}

/** A czar config hides a commitlint config that it does not extend. */
export async function warnOfUnusedConfig({ path, config }: Loaded): Promise<void> {
  const unused =
    path && !config.commitlint && (await findCommitlintConfig(process.cwd()).catch(() => ''));
  if (unused)
    warn(
      `${displayPath(unused)} is not used, because of ${displayPath(path)}. To use both, name the first in the "extends" of the second.`,
    );
}

function describeConfig({ config, path, layers, sources }: Loaded) {
  const from = (layer: CzarLayer | undefined): string => (layer ? nameOfLayer(layer) : DEFAULT);
  const setBy = (key: 'strict' | 'ignores'): string =>
    from(layers.findLast((layer) => layer.config[key] !== undefined));
  const { commitlint } = config;
  return {
    path,
    kind: commitlint ? 'commitlint' : 'czar',
    rules: rulesInForce(config)
      .map(({ name, level, when, value }) => ({
        name,
        level,
        when,
        value: asData(value),
        from: (sources[name] ?? [undefined]).map(from),
      }))
      .sort((a, b) => (a.name < b.name ? -1 : 1)),
    settings: {
      strict: { value: config.strict ?? false, from: setBy('strict') },
      ignores: { value: asData(config.ignores ?? []), from: setBy('ignores') },
      ...(commitlint && {
        defaultIgnores: {
          value: commitlint.defaultIgnores,
          from: from(lastWith(layers, 'defaultIgnores')),
        },
        headerPattern: {
          value: asData(headerPatternOf(commitlint.parserOptions)),
          from: from(lastWith(layers, 'parserPreset')),
        },
      }),
    },
  };
}

/** Spells the values that JSON would drop. A plugin's rule may take anything. */
function asData(value: unknown): unknown {
  const text = JSON.stringify(value, (_, each: unknown) => {
    if (typeof each === 'function') return '(a function)';
    return each instanceof RegExp || each === Infinity ? String(each) : each;
  });
  return JSON.parse(text ?? 'null');
}

function plainTextReport({ path, rules, settings }: ReturnType<typeof describeConfig>): string {
  const rows = [
    ...rules.map(({ name, level, when, value, from }) => ({
      from: from.join(', then '),
      cells: level === 'off' ? [name, level, '', ''] : [name, level, when, spell(value)],
    })),
    ...Object.entries(settings).map(([name, { value, from }]) => ({
      from,
      cells: [name, '', '', spell(value)],
    })),
  ];
  const heads = formatTable(rows.map(({ cells }) => ['', ...cells.slice(0, 3), '.']));
  const groups = new Map<string, string[]>();
  for (const [index, { from, cells }] of rows.entries()) {
    const head = heads[index]?.slice(0, -1) ?? '';
    const value = wrapText(plainText(cells[3] ?? ''), Math.max(30, terminalWidth(1) - head.length));
    const line = head + value.replaceAll('\n', `\n${' '.repeat(head.length)}`);
    groups.set(from, [...(groups.get(from) ?? []), line.trimEnd()]);
  }
  const active = count(rules.filter(({ level }) => level !== 'off').length, 'rule');
  return [
    `${active} in force, ${path ? `by ${displayPath(path)}` : 'with no config'}.`,
    ...[...groups].map(([from, lines]) =>
      [outStyle.bold(from === DEFAULT ? 'By default:' : `From ${from}:`), ...lines].join('\n'),
    ),
  ].join('\n\n');
}

function spell(value: unknown): string {
  if (Array.isArray(value)) return value.map(spell).join(', ') || '(none)';
  return typeof value === 'object' && value ? JSON.stringify(value) : String(value ?? '');
}
