import { interruptible } from '@super-repo/core/process';
import { printNote } from '@super-repo/core/terminal';
import { installStack } from '../install/install';
import type { Purpose } from '../install/plan';
import { Linker } from '../links/linker';
import { quietRunner } from '../links/managers/program';
import { watchLinks } from '../links/watch';
import { Siblings } from '../stack/manifests/siblings';
import { selectRepos } from '../stack/select';
import type { Stack } from '../stack/stack';
import { type Flags, openStack } from './flags';
import { attended, reportResults } from './report';

export async function installCommand(
  purpose: Purpose,
  flags: Flags & { dryRun?: boolean; watch?: boolean },
): Promise<number> {
  const stack = await openStack(flags);
  const results = await attended((options) =>
    installStack(stack, purpose, { ...flags, ...options }),
  );
  const code = reportResults(results, flags.json);
  if (flags.dryRun && !flags.json) printNote('Dry run: nothing was changed.');
  if (!flags.watch) return code;
  if (!results.some(({ links }) => links)) {
    printNote('No repo is linked, so there is nothing to watch.');
    return code;
  }
  await watch(stack, flags);
  return code;
}

function watch(stack: Stack, flags: Flags): Promise<void> {
  return interruptible(async (signal) => {
    const run = quietRunner(stack.root, signal);
    const siblings = await Siblings.read(stack.repos);
    printNote('Watching the linked packages. Press Ctrl-C to stop.');
    await watchLinks(
      new Linker(stack, siblings, { run, signal, onNote: printNote }),
      selectRepos(stack, flags, true),
    );
  });
}
