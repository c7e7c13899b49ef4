import type { ModelInfo } from '@anthropic-ai/sdk/resources/models';

export const DEFAULT_MODEL = 'claude-sonnet-4-6';

/** Configs that name this retired model have always got the default instead, and still do. */
export const ALIAS_OF_DEFAULT = 'claude-sonnet-4-20250514';

/** The model that the user has named, if any. */
export function chooseModel(
  flag: string | undefined,
  configured: string | undefined,
): string | undefined {
  return flag || configured || process.env.ANTHROPIC_MODEL || undefined;
}

/** Picks the successor of the default model from the Models API's list. */
export function newestSonnet(models: readonly ModelInfo[]): string | undefined {
  // A gateway may list only the ids.
  const sonnets = models.filter(
    ({ id, line, lifecycle }) =>
      id !== DEFAULT_MODEL &&
      lifecycle !== 'retired' &&
      (line === undefined ? id.includes('sonnet') : line === 'sonnet'),
  );
  // A deprecated model is closed to accounts that have not used it yet.
  const isClosed = ({ lifecycle }: ModelInfo): number => Number(lifecycle === 'deprecated');
  const age = ({ created_at }: ModelInfo): number => -(Date.parse(created_at) || 0);
  return sonnets.sort((a, b) => isClosed(a) - isClosed(b) || age(a) - age(b))[0]?.id;
}
