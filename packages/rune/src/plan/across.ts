import type { OtherPackages, Script, ScriptHome } from '../project/table';
import { type Mention, resolveMention } from './names';

/** What a mention such as `'^build'` or `'ui#build'` stands for. */
export interface Reach {
  found: { home: ScriptHome; script: Script }[];
  /** The folders of the packages that `^` passed through because they lack the script. */
  passed: string[];
  /** Set if nothing was found and something had to be. `others` are further words to suggest. */
  explain?: (others?: readonly string[]) => [cause: string, fix: string];
}

/** Undefined if the name has neither form. */
export function reachAcross(
  packages: OtherPackages,
  from: ScriptHome,
  { name }: Mention,
): Reach | undefined {
  const [, word, wanted] = /^(?:\^|([^#]+)#)(.+)$/s.exec(name) ?? [];
  if (wanted === undefined) return undefined;
  const scriptsIn = (home: ScriptHome): Reach['found'] =>
    resolveMention(home.scripts, wanted).scripts.map((script) => ({ home, script }));
  const reach: Reach = { found: [], passed: [] };
  const homes = word === undefined ? packages.upstreamOf(from) : packages.named(word);
  if ('cause' in homes) return { ...reach, explain: () => [homes.cause, homes.fix] };
  if (!Array.isArray(homes)) {
    const found = scriptsIn(homes);
    return {
      ...reach,
      found,
      ...(found.length === 0 && { explain: () => homes.scripts.explainMissing(wanted) }),
    };
  }
  const upstream = new Set(homes);
  for (const home of upstream) {
    const found = home === from ? [] : scriptsIn(home);
    reach.found.push(...found);
    if (found.length > 0 || home === from) continue;
    if (home.owner) reach.passed.push(home.owner.root);
    const further = packages.upstreamOf(home);
    for (const next of Array.isArray(further) ? further : []) upstream.add(next);
  }
  return reach;
}
