import { resolve } from 'node:path';
import { UsageError } from '@super-repo/core/errors';
import { exists } from '@super-repo/core/files';
import { errStyle, printNote, warn } from '@super-repo/core/terminal';
import { Planner } from '../plan/planner';
import { planSelection } from '../plan/selection';
import { findScript } from '../project/config-source';
import { isFolder, resolveCommand } from '../project/folders/resolve';
import { pinnedNodeFolder } from '../project/manager/manager';
import type { Project } from '../project/project';
import { callerRunsHook, LATER_COMMANDS, RESERVED_COMMANDS } from '../project/proxy';
import type { Selection } from '../project/task-array';
import { Neighbours } from '../project/workspace/neighbours';
import { checkEnvironment } from '../run/env/check';
import { envFilesFor } from '../run/env/files';
import { memberSources } from '../run/env/members';
import type { Prepared } from '../run/execute';
import type { Options } from './options';
import { refuseMisplacedFlag, type Words } from './words';

export async function prepareRun(
  project: Project,
  words: Words,
  options: Options,
  files?: Set<string>,
): Promise<Prepared> {
  const selection = await select(project, words, options);
  const shared = options.config && resolve(project.cwd, options.config);
  const neighbours = new Neighbours(project, { shared, npm: options.npm, files });
  const planner = new Planner(
    project,
    (script, hook) =>
      words.viaProxy && script === words.head[0] && callerRunsHook(project, script, hook),
    neighbours,
  );
  const plan = await planner.loading(() =>
    planSelection(planner, selection, {
      ifPresent: options.ifPresent,
      commands: [...RESERVED_COMMANDS, ...LATER_COMMANDS],
    }),
  );
  const node = pinnedNodeFolder(project.manager);
  if (node && !words.viaProxy && !exists(node))
    warn('pnpm has not downloaded the Node that this project asks for. Run: pnpm exec node -v');
  const envFiles = envFilesFor(options.env ?? [], project);
  const { viaProxy } = words;
  const startedIn = (viaProxy && process.env.INIT_CWD) || project.cwd;
  const others = memberSources(neighbours, options.env ?? [], startedIn);
  return checkPlan(
    { project, plan, envFiles, viaProxy, packages: neighbours.packages, others },
    planner,
    words,
    options,
  );
}

/** Says what the user must know of a new plan, and leaves out what another tool runs. */
export async function checkPlan(
  prepared: Prepared,
  planner: Planner,
  words: Words,
  options: Options,
): Promise<Prepared> {
  if (!options.dryRun && !options.graph && !options.why)
    refuseMisplacedFlag(words, prepared.plan, options);
  for (const [hook, reason] of options.quiet ? [] : planner.hooksOff)
    printNote(errStyle.dim(`${hook} is left out: ${reason}`));
  for (const warning of checkEnvironment(prepared, prepared.plan)) warn(warning);
  const [name] = words.head;
  const underNx =
    name !== undefined && name === process.env.NX_TASK_TARGET_TARGET && !options.recursive
      ? await (await import('../nx/running-target')).prepareTarget(prepared, name)
      : undefined;
  if (underNx) options.deps = false;
  if (underNx || options.deps !== false) return underNx ?? prepared;
  return { ...prepared, plan: (await import('../nx/outside-deps')).withoutDependencies(prepared) };
}

export async function select(
  project: Project,
  { head, tail }: Words,
  { parallel, serial }: Options,
): Promise<Selection> {
  const [first] = head;
  if (first === undefined)
    throw new UsageError('Name a script to run.', { hint: 'Run "rune list" to see the scripts.' });
  const isArray = first.startsWith('[') && !project.scripts.find(first);
  if (!parallel && !serial && !isArray) {
    // `rune dev start` runs the file dev/start, unless the config has a script named "dev".
    const dirs = findScript(project.config, first) ? [] : (project.config.scriptDirs ?? []);
    const words = resolveCommand(dirs, head)?.words ?? [first];
    // If nothing matches, add the word after a folder to the name, so the error says "dev:typo".
    if (!project.scripts.find(words.join(':')))
      while (words.length < head.length && isFolder(dirs, words))
        words.push(head[words.length] ?? '');
    return { text: words.join(':'), args: [...head.slice(words.length), ...tail] };
  }
  const { lastNamed, parseSelection } = await import('../project/task-array');
  const selection = parseSelection(head, serial ? 'serial' : 'concurrent');
  const last = lastNamed(selection);
  if (!last)
    throw new UsageError('The list names no script.', {
      hint: "Write it like this: rune '[lint, test]'",
    });
  last.args.push(...tail);
  return selection;
}
