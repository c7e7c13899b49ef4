import { hasLinks } from '../stack/links-path';
import { findMismatches } from '../stack/manifests/mismatches';
import { Siblings } from '../stack/manifests/siblings';
import type { Stack } from '../stack/stack';
import type { RepoStatus } from '../stack/status/row';
import { gitStatusOf } from '../stack/status/status';
import { repoFault, type WorkOptions } from '../stack/work';
import { noteReleases } from './releases';

/** Returns the state of each repo and its links. It uses the network only if `fetch` is set. */
export async function stackStatus(
  stack: Stack,
  options: WorkOptions & { fetch?: boolean | undefined } = {},
): Promise<RepoStatus[]> {
  // Start git first, so that it works while the manifests are read.
  const [rows, siblings] = await Promise.all([
    gitStatusOf(stack, options),
    new Promise((resolve) => setImmediate(resolve)).then(() => Siblings.read(stack.repos)),
  ]);
  await noteReleases(stack, rows);
  const repos = new Map(siblings.repos.map((repo) => [repo.name, repo]));
  let readLinks: ReturnType<typeof import('../links/status').linkReader> | undefined;
  for (const row of rows) {
    const repo = repos.get(row.name);
    if (!repo) continue;
    row.outOfRange = findMismatches(siblings, repo);
    if (!hasLinks(repo)) continue;
    readLinks ??= (await import('../links/status')).linkReader(stack, siblings);
    try {
      row.links = await readLinks(repo);
    } catch (error) {
      const fault = repoFault(error);
      row.error ??= { ...fault, detail: `its links cannot be checked: ${fault.detail}` };
    }
  }
  return rows;
}
