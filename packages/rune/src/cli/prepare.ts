import { UsageError } from '@super-repo/core/errors';
import type { Step } from '@super-repo/core/scheduler';
import { warn } from '@super-repo/core/terminal';
import { Planner } from '../plan/planner';
import { lastNamed, planSelection, type Selection } from '../plan/selection';
import { isFolder, resolveCommand } from '../project/folders/resolve';
import type { Project } from '../project/project';
import { LATER_COMMANDS, RESERVED_COMMANDS } from '../project/proxy';
import { findScript, lookUp } from '../project/scripts';
import { loadEnvByName } from '../run/env/files';
import type { EnvSources } from '../run/env/resolve';
import type { Options } from './options';
import { refuseMisplacedFlag, type Words } from './words';

/** All that a run needs. `--dry-run` prints the same plan that a real run applies. */
export interface Prepared extends EnvSources {
  plan: Step;
}

export async function prepareRun(
  project: Project,
  words: Words,
  options: Options,
): Promise<Prepared> {
  const selection = await select(project, words, options);
  const planner = new Planner(project, words.viaProxy ? words.head[0] : undefined);
  const plan = planSelection(project, planner, selection, {
    ifPresent: options.ifPresent,
    commands: [...RESERVED_COMMANDS, ...LATER_COMMANDS],
  });
  if (!options.dryRun && !options.graph && !options.why)
    refuseMisplacedFlag(words, plan, options.parallel ? ['-p'] : options.serial ? ['-s'] : []);
  const envFiles = (options.env ?? []).map((name) => loadEnvByName(name, project));
  for (const { warnings } of envFiles) warnings.forEach(warn);
  const own =
    options.deps === false
      ? (await import('../nx/outside-deps')).withoutDependencies(project, plan)
      : plan;
  return { project, plan: own, envFiles, viaProxy: words.viaProxy };
}

async function select(
  project: Project,
  { head, tail }: Words,
  { parallel, serial }: Options,
): Promise<Selection> {
  const [first] = head;
  if (first === undefined)
    throw new UsageError('Name a script to run.', { hint: 'Run "rune list" to see the scripts.' });
  const isArray = first.startsWith('[') && !lookUp(project, first);
  if (!parallel && !serial && !isArray) {
    // `rune dev start` is the file dev/start, unless the config has a "dev" of its own.
    const dirs = findScript(project.config, first) ? [] : (project.config.scriptDirs ?? []);
    const words = resolveCommand(dirs, head)?.words ?? [first];
    // What follows a folder's name was meant as one of its files, and is reported as that.
    if (!lookUp(project, words.join(':')))
      while (words.length < head.length && isFolder(dirs, words))
        words.push(head[words.length] ?? '');
    return { text: words.join(':'), args: [...head.slice(words.length), ...tail] };
  }
  const { parseSelection } = await import('../project/task-array');
  const selection = parseSelection(head, serial ? 'serial' : 'concurrent');
  const last = lastNamed(selection);
  if (!last)
    throw new UsageError('The list names no script.', {
      hint: "Write it like this: rune '[lint, test]'",
    });
  last.args.push(...tail);
  return selection;
}
