import { availableParallelism } from 'node:os';
import { ownName, type Step } from '@super-repo/core/scheduler';
import { errStyle, printNote, warn } from '@super-repo/core/terminal';
import { emptyConfig } from '../config/load';
import { resolveMention } from '../plan/names';
import { Planner } from '../plan/planner';
import type { Questions } from '../plan/questions';
import { namedTasks } from '../plan/rewrite';
import { NoSuchScript, planWorkspace } from '../plan/workspace';
import { bareProject, type Project } from '../project/project';
import { ALL_COMMANDS } from '../project/proxy';
import { orderMembers } from '../project/workspace/workspace';
import { envFileCalled } from '../run/env/files';
import { memberEnvFiles, memberSources } from '../run/env/members';
import type { Prepared } from '../run/execute';
import { type Selected, selectMembers } from './members';
import type { Options } from './options';
import { outerRun } from './outer-run';
import { planWords } from './plan-words';
import { checkPlan } from './prepare';
import type { Words } from './words';

/**
 * Few enough for the memory of a laptop, and enough to keep it busy while some wait for the disk.
 */
const FEWEST_JOBS = 10;
const SERVER = /^(dev|start|serve|watch)(:|$)/;

/** Plans `rune -r`. Adds each file that it reads to `files`. */
export async function prepareWorkspaceRun(
  words: Words,
  options: Options,
  questions: Questions,
  files?: Set<string>,
): Promise<Prepared> {
  const isOneName = words.head.length === 1 || !(options.parallel || options.serial);
  const selected = await selectMembers(options, {
    isRun: true,
    files,
    wanted: isOneName ? words.head[0] : undefined,
  });
  const { packages, members, followsChanges } = selected;
  const projects = await packages.load(members);
  const { root } = packages.workspace;
  const project = bareProject({ ...emptyConfig(), root });
  const { sorted, circles } = orderMembers(packages.workspace);
  const homes = new Map(projects.map((each) => [each.owner?.label ?? '', each]));
  const planner = new Planner(project, undefined, packages, questions);
  const build = (ifPresent: boolean | undefined): Promise<Step> =>
    planWords(planner, [project, ...projects], words, options, (selection) =>
      planWorkspace(planner, selection, {
        homes,
        order: sorted,
        isOrdered: !options.parallel,
        ...outerRun(options.env),
        ifPresent,
        commands: ALL_COMMANDS,
      }),
    );
  const mayBeEmpty = followsChanges || (members.length === 0 && options.filter !== undefined);
  const plan = await build(options.ifPresent).catch(async (error: unknown) => {
    if (!(error instanceof NoSuchScript) || !mayBeEmpty) throw error;
    // It is no fault that no changed package has the script, as long as some package does.
    const all = await packages.load(packages.workspace.members);
    if (!all.some(({ scripts }) => resolveMention(scripts, error.script).scripts.length > 0))
      throw error;
    if (!options.quiet) printNote(errStyle.dim(`${error.message} There is nothing to run.`));
    return build(true);
  });
  for (const circle of options.parallel || options.quiet ? [] : circles)
    if (homes.has(circle[0] ?? '') && circle.slice(1, -1).some((label) => homes.has(label)))
      warn(
        `Packages depend on each other in a circle: ${circle.join(' -> ')}. ${circle[0]} does not wait for ${circle[1]}.`,
      );
  await checkEnvFiles(selected, projects, options.env ?? []);
  if (!options.parallel) {
    options.jobs ??= Math.max(FEWEST_JOBS, availableParallelism());
    if (!options.quiet) hintAtParallel(plan, options.jobs);
  }
  const others = memberSources({ packages }, options.env ?? [], project.cwd);
  return checkPlan(
    { project, plan, envFiles: [], viaProxy: false, packages, others },
    planner,
    words,
    options,
  );
}

/**
 * Without -p, a server that never ends holds back the packages that wait for it, or for its slot.
 */
function hintAtParallel(plan: Step, jobs: number): void {
  const servers = namedTasks(plan).filter((task) => !task.ready && SERVER.test(ownName(task)));
  const isHeld =
    servers.length > jobs ||
    servers.some(({ onlyAfter }) => servers.some(({ name }) => onlyAfter?.has(name)));
  if (isHeld)
    printNote(
      errStyle.dim('Some packages wait for others to end. To start servers together, use -p.'),
    );
}

/** A package may lack an env file, but the root or one package must have it. */
async function checkEnvFiles(
  { packages }: Selected,
  projects: readonly Project[],
  names: readonly string[],
): Promise<void> {
  if (names.length === 0) return;
  const [top] = await packages.load(packages.workspace.members.slice(0, 1));
  const isFound = (name: string): boolean =>
    projects.some((project) => memberEnvFiles(packages, project, name).length > 0);
  for (const name of names) if (!isFound(name) && projects.length > 0) envFileCalled(name, top);
}
