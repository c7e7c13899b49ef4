import { resolve } from 'node:path';
import { exists } from '@super-repo/core/files';
import { errStyle, printNote, warn } from '@super-repo/core/terminal';
import { Planner } from '../plan/planner';
import type { Questions } from '../plan/questions';
import { planSelection } from '../plan/selection';
import { pinnedNodeFolder } from '../project/manager/manager';
import type { Project } from '../project/project';
import { ALL_COMMANDS, callerRunsHook } from '../project/proxy';
import { Neighbours } from '../project/workspace/neighbours';
import { checkEnvironment } from '../run/env/check';
import { envFilesFor } from '../run/env/files';
import { memberSources } from '../run/env/members';
import type { Prepared } from '../run/execute';
import type { Options } from './options';
import { planWords } from './plan-words';
import { refuseMisplacedFlag, type Words } from './words';

export async function prepareRun(
  project: Project,
  words: Words,
  options: Options,
  questions: Questions,
  files?: Set<string>,
): Promise<Prepared> {
  const shared = options.config && resolve(project.cwd, options.config);
  const neighbours = new Neighbours(project, { shared, npm: options.npm, files });
  const planner = new Planner(
    project,
    (script, hook) =>
      words.viaProxy && script === words.head[0] && callerRunsHook(project, script, hook),
    neighbours,
    questions,
  );
  const plan = await planWords(planner, [project], words, options, (selection) =>
    planSelection(planner, selection, {
      ifPresent: options.ifPresent,
      commands: ALL_COMMANDS,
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
    refuseMisplacedFlag(words, prepared.plan, planner, options);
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
