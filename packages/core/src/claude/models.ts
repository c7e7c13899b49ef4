import type { ModelInfo } from '@anthropic-ai/sdk/resources/models';

export const DEFAULT_MODEL = 'claude-sonnet-4-6';

export interface ModelChoice {
  id: string;
  /** The flag, key or variable in which the user has named it. Unset if we chose the model. */
  namedIn?: string;
}

/** `key` is the config's key that `configured` comes from, such as `ai.model`. */
export function chooseModel(
  flag: string | undefined,
  configured: string | undefined,
  key: string,
): ModelChoice {
  if (flag) return { id: flag, namedIn: '--model' };
  if (configured) return { id: configured, namedIn: `the config's ${key}` };
  const variable = process.env.ANTHROPIC_MODEL;
  return variable ? { id: variable, namedIn: 'ANTHROPIC_MODEL' } : { id: DEFAULT_MODEL };
}

/** Picks the successor of a model that is gone from the Models API's list. */
export function newestSonnet(models: readonly ModelInfo[], gone: string): string | undefined {
  // A gateway may list only the ids.
  const sonnets = models.filter(
    ({ id, line, lifecycle }) =>
      id !== gone &&
      lifecycle !== 'retired' &&
      (line === undefined ? id.includes('sonnet') : line === 'sonnet'),
  );
  // A deprecated model is closed to accounts that have not used it yet.
  const isClosed = ({ lifecycle }: ModelInfo): number => Number(lifecycle === 'deprecated');
  const age = ({ created_at }: ModelInfo): number => -(Date.parse(created_at) || 0);
  return sonnets.sort((a, b) => isClosed(a) - isClosed(b) || age(a) - age(b))[0]?.id;
}
