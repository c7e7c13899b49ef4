import { messageOf } from '@super-repo/core/errors';
import { isRecord } from '@super-repo/core/files';
import { CONVENTIONAL_PARSER, parseAsCommitlint } from '../../rules/reading/commitlint';
import type { Commitlint } from '../../rules/types';
import { type CommitlintLayer, CzarConfigError, type CzarLayer, nameOfLayer } from '../layer';

/** The last layer that sets one of commitlint's keys. */
export function lastWith(
  layers: readonly CzarLayer[],
  key: keyof CommitlintLayer,
): CzarLayer | undefined {
  return layers.findLast(({ config }) => config.commitlint?.[key] !== undefined);
}

export async function mergeCommitlint(layers: readonly CzarLayer[]): Promise<Commitlint> {
  const all = layers.flatMap(({ config }) => config.commitlint ?? []);
  let parserOptions: object;
  try {
    parserOptions = await parserOptionsOf(all.map((each) => each.parserPreset).reduce(mergeDeep));
    // A pattern that is not valid fails here, where the error can name its file.
    if (parserOptions !== CONVENTIONAL_PARSER)
      parseAsCommitlint('fix: a\n\nCloses #1', parserOptions);
  } catch (error) {
    const layer = lastWith(layers, 'parserPreset');
    throw new CzarConfigError(`${layer && nameOfLayer(layer)}: parserPreset: ${messageOf(error)}.`);
  }
  return {
    parserOptions,
    plugins: Object.assign({}, ...all.map(({ plugins }) => plugins)),
    defaultIgnores: lastWith(layers, 'defaultIgnores')?.config.commitlint?.defaultIgnores ?? true,
  };
}

/** Plain objects merge by key. Anything else replaces what was there. */
function mergeDeep(lower: unknown, upper: unknown): unknown {
  const isPlain = (value: unknown): value is Record<string, unknown> =>
    Object.prototype.toString.call(value) === '[object Object]';
  if (!isPlain(lower) || !isPlain(upper)) return upper === undefined ? lower : upper;
  const changed = Object.entries(upper).map(([key, value]) => [key, mergeDeep(lower[key], value)]);
  return { ...lower, ...Object.fromEntries(changed) };
}

/** Presets have had many shapes over the years. This takes the options out as commitlint does. */
async function parserOptionsOf(given: unknown): Promise<object> {
  const preset: unknown = await (typeof given === 'function' ? given() : given);
  if (!isRecord(preset)) return {};
  let options: unknown = await preset.parserOpts;
  if (typeof options === 'function' && String(preset.name).startsWith('conventional-changelog-')) {
    const made = await callFactory(options as Factory);
    options = isRecord(made) ? (made.parserOpts ?? made.parser) : undefined;
  }
  if (!isRecord(options)) return {};
  const { parserOpts: inner, ...outer } = options;
  const flat = isRecord(inner) ? { ...inner, ...outer } : options;
  return isRecord(flat.parser) ? flat.parser : flat;
}

type Factory = (done: (error: unknown, preset: unknown) => void) => unknown;

/** An old preset calls back, and a newer one returns its result. */
function callFactory(factory: Factory): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const result = factory((error, preset) => (error ? reject(error) : resolve(preset)));
    if (result) resolve(result);
  });
}
