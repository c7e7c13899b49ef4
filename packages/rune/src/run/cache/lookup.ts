import type { Outputs } from '../outputs/outputs';
import { keyOf } from '../up-to-date/key';
import { needsOf, type Present, type ScriptToCheck } from '../up-to-date/verdict';
import { CacheEntry, type Manifest } from './entry';
import { planRestoration, type Restoration } from './restore';
import type { Store } from './store';

export interface Hit {
  entry: CacheEntry;
  manifest: Manifest;
  restoration: Restoration;
}

/** Undefined if the script's result cannot be told from what it declares. */
export function cacheKeyOf(
  subject: ScriptToCheck,
  now: Present,
  { base }: Store,
): string | undefined {
  const { task, recipe, results } = subject;
  const hasNoInputs = now.inputs.size === 0 && task.files?.inputs?.length;
  const isKnown =
    !recipe.installs && !hasNoInputs && needsOf(task).every(({ name }) => results.has(name));
  return isKnown ? keyOf(subject, now, base) : undefined;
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
  const found = CacheEntry.open(store.pathOf(key), key);
  if (!found) return undefined;
  let restoration: Restoration | string = '';
  try {
    restoration = await planRestoration(found.manifest.items, store.base, outputs, now.outputs);
    return typeof restoration === 'string' ? restoration : { ...found, restoration };
  } finally {
    if (typeof restoration === 'string') found.entry.close();
  }
}
