import type { Outputs } from '../outputs/outputs';
import { keyOf } from '../up-to-date/key';
import { needsOf, type Present, type Situation } from '../up-to-date/verdict';
import { Entry, type Manifest } from './entry';
import { planRestoration, type Restoration } from './restore';
import type { Store } from './store';

export interface Hit {
  entry: Entry;
  manifest: Manifest;
  restoration: Restoration;
}

/** Undefined if the script's result cannot be told from what it declares. */
export function cacheKeyOf(
  situation: Situation,
  now: Present,
  { base }: Store,
): string | undefined {
  const { task, recipe, results } = situation;
  const hasNoInputs = now.inputs.size === 0 && task.files?.inputs?.length;
  const isKnown =
    !recipe.installs && !hasNoInputs && needsOf(task).every(({ name }) => results.has(name));
  return isKnown ? keyOf(situation, now, base) : undefined;
}

/**
 * Finds an entry that can be restored now, or says why the one that exists cannot. It changes
 * nothing. Close the entry afterwards.
 */
export async function findHit(
  store: Store,
  key: string,
  outputs: Outputs,
  now: Present,
): Promise<Hit | string | undefined> {
  const found = Entry.open(store.pathOf(key), key);
  if (!found) return undefined;
  let restoration: Restoration | string = '';
  try {
    restoration = await planRestoration(found.manifest.items, store.base, outputs, now.outputs);
    return typeof restoration === 'string' ? restoration : { ...found, restoration };
  } finally {
    if (typeof restoration === 'string') found.entry.close();
  }
}
