import { relative } from 'node:path';
import { sortByEdges } from '@super-repo/core/order';
import { addLocalBins } from '@super-repo/core/process';
import { ALL_LISTS, hasScript } from '@super-repo/core/projects';
import type { Linker } from '../links/linker';
import type { ProgramCall } from '../links/managers/program';
import { configuredSteps, hasOwnScript, runeArgv } from '../run/commands';
import type { Package, Project } from '../stack/manifests/projects';
import type { Siblings } from '../stack/manifests/siblings';
import type { Repo, Stack } from '../stack/stack';

/**
 * The commands that build the packages of a repo that others use: what `super build` would run, or
 * else the packages' own scripts.
 */
export async function planBuild(
  stack: Stack,
  repo: Repo,
  used: readonly Package[],
  { siblings, options }: Linker,
): Promise<ProgramCall[]> {
  if (used.length === 0) return [];
  const configured = configuredBuild(stack, repo);
  if (configured) return configured;
  const call = (project: Project, cwd: string, name: string): ProgramCall => {
    const own = project.packages.find(({ folder }) => folder === cwd);
    // With Plug'n'Play, only Yarn knows where the packages and their commands are.
    const needsYarn = project.manager === 'yarn' && own && hasScript(own, name);
    const place = cwd === repo.path ? '' : ` (in ${relative(repo.path, cwd)})`;
    return needsYarn
      ? { repo, text: `yarn run ${name}${place}`, argv: ['yarn', 'run', name], cwd }
      : { repo, text: `rune ${name}${place}`, argv: runeArgv('--quiet', '--run', '--', name), cwd };
  };
  const hasBuild = (folder: string): Promise<boolean> =>
    hasOwnScript(stack, folder, 'build', (argv, cwd) =>
      options.run({ repo, text: 'rune --dry-run build', argv, cwd }).catch(() => undefined),
    );
  const calls: ProgramCall[] = [];
  for (const project of new Set(used.map((each) => each.project))) {
    if (await hasBuild(project.folder)) calls.push(call(project, project.folder, 'build'));
    else
      for (const each of inOrder(
        used.filter((other) => other.project === project),
        siblings,
      )) {
        const isBuilt = each.folder !== project.folder && (await hasBuild(each.folder));
        for (const name of isBuilt ? ['build'] : packingScripts(each))
          calls.push(call(project, each.folder, name));
      }
  }
  return calls;
}

/** The `build` entry of the repo's `commands`, or else of the config's, if there is one. */
export function configuredBuild(stack: Stack, repo: Repo): ProgramCall[] | undefined {
  return configuredSteps(stack, repo, 'build')?.map(({ text, argv, cwd }) => {
    return { repo, text, argv, cwd, env: addLocalBins({ PATH: process.env.PATH }, [cwd]) };
  });
}

/** The packages, and the members of their workspace that they need, each after what it needs. */
function inOrder(packages: readonly Package[], siblings: Siblings): Package[] {
  const all = new Set(packages);
  const edges: { from: string; to: string }[] = [];
  for (const from of all)
    for (const { to } of siblings.needsOf(from, ALL_LISTS))
      if (to.project === from.project) {
        all.add(to);
        edges.push({ from: from.folder, to: to.folder });
      }
  return sortByEdges([...all], ({ folder }) => folder, edges).order;
}

function packingScripts(each: Package): string[] {
  const has = (name: string): boolean => hasScript(each, name);
  // npm runs these two before it packs. A prepack that a postpack undoes edits the checkout.
  return [...(has('postpack') ? [] : ['prepack']), 'prepare'].filter(has);
}
