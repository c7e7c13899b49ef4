import { followLinkedPackages } from '@super-repo/core/config';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { setProcessTitle } from '@super-repo/core/process';
import { canPrompt, errStyle, printNote } from '@super-repo/core/terminal';
import { HelpWanted } from '../../plan/help-wanted';
import { type Prompter, Questions } from '../../plan/questions';
import { isFolder, resolveCommand } from '../../project/folders/resolve';
import { loadProject } from '../../project/load';
import type { Project } from '../../project/project';
import { startedByProxy } from '../../project/proxy';
import { withoutDashes } from '../../project/words';
import { xrunSettings } from '../../project/xrun/find';
import { execute, type Prepared } from '../../run/execute';
import { refuseEndlessNesting } from '../../run/nesting';
import type { Options } from '../options';
import { prepareRun } from '../prepare';
import { takeOwnOptions, type Words } from '../words';

export async function runScriptsCommand(
  argv: readonly string[],
  options: Options,
): Promise<number> {
  if (options.watch) followLinkedPackages();
  if (options.recursive) return runInWorkspace(takeOwnOptions(argv, options), options);
  // Through a proxy, the project's env files decide which words are rune's.
  const typed =
    argv[0] !== undefined && startedByProxy(argv[0]) ? undefined : takeOwnOptions(argv, options);
  const wanted =
    typed?.head.length === 1 || !(options.parallel || options.serial) ? argv[0] : undefined;
  const project = await loadProject({ configPath: options.config, npm: options.npm, wanted });
  const words = typed ?? (await import('../proxy-words')).takeProxyWords(argv, project, options);
  if (options.forwarded) words.tail = withoutDashes(words.tail);
  applyPackageDefaults(options, project, words);
  // With `npm run --silent`, the user expects only the script's own output.
  if (
    words.viaProxy &&
    [process.env.npm_config_loglevel, process.env.npm_config_reporter].includes('silent')
  )
    options.quiet ??= true;
  if (options.verbose)
    printNote(
      errStyle.dim(
        `config: ${project.configPath ? displayPath(project.configPath) : 'none'}, root: ${project.root}`,
      ),
    );
  if (options.interactive) {
    const picked = await (await import('../pick')).pickScript([project], words.head.join(' '));
    if (picked === undefined) return 130;
    words.head = [picked];
  }
  const dirs = project.config.scriptDirs ?? [];
  if (
    wanted &&
    isFolder(dirs, words.head) &&
    !project.scripts.find(wanted) &&
    !resolveCommand(dirs, words.head)
  ) {
    return (await import('./list')).listCommand(options, `${words.head.join(':')}:`);
  }
  const misplaced = words.head.find((word) => /^(-r|--recursive|-F|--filter(=.*)?)$/.test(word));
  if (
    misplaced &&
    wanted &&
    /^[\w:.-]+$/.test(wanted) &&
    !project.scripts.find(wanted) &&
    dirs.length === 0 &&
    !options.ifPresent
  )
    throw new SuperRepoError(`There is no script "${wanted}".`, {
      code: 'NOT_FOUND',
      hint: `To run it in other packages, put ${misplaced} before the name.`,
    });
  return runInProject(project, words, options);
}

export async function runInProject(
  project: Project,
  words: Words,
  options: Options,
): Promise<number> {
  const { config: configPath, npm } = options;
  return apply(words, options, async (questions, files) => {
    const current = files ? await loadProject({ configPath, npm, files }) : project;
    return prepareRun(current, words, options, questions, files);
  });
}

async function runInWorkspace(words: Words, options: Options): Promise<number> {
  if (options.interactive) {
    const projects = await (await import('../members')).loadMembers(options, {
      isRun: true,
      isSilent: true,
    });
    const picked = await (await import('../pick')).pickScript(projects, words.head.join(' '));
    if (picked === undefined) return 130;
    words.head = [picked];
  }
  const { prepareWorkspaceRun } = await import('../prepare-workspace');
  return apply(words, options, (questions, files) =>
    prepareWorkspaceRun(words, options, questions, files),
  );
}

/**
 * Makes a plan, and shows, runs or watches it. Given `files`, `prepare` loads the project again, and
 * adds the files that it reads.
 */
async function apply(
  words: Words,
  options: Options,
  prepare: (questions: Questions, files?: Set<string>) => Promise<Prepared>,
): Promise<number> {
  const questions = new Questions(options.yes, openPrompter, howToSayYes(words));
  const prepared = await prepare(questions).catch((error: unknown) => {
    const isTyped = [...words.head, ...words.tail].some((word) =>
      /^(-h|--help)$/.test(String(word)),
    );
    if (error instanceof HelpWanted && isTyped) return error;
    throw error;
  });
  if (prepared instanceof HelpWanted)
    return (await import('./help')).helpCommand(prepared.script, options);
  const { project, plan } = prepared;
  if (options.dryRun || options.graph)
    return (await import('./show-plan')).showPlan(prepared, options);
  if (options.why) return (await import('./why')).explainWhy(prepared, options.json);
  const scope = options.recursive ? ['-r'] : [];
  refuseEndlessNesting(`${project.configPath} ${project.cwd}${options.filter ?? ''}`, [
    ...scope,
    ...words.head,
    ...withoutDashes(words.tail),
  ]);
  await questions.confirm(plan);
  setProcessTitle('rune', ...scope, ...words.head);
  if (options.watch)
    return (await import('../../watch/watch')).watchPlan(prepared, options, async (files) => {
      process.chdir(project.cwd);
      const reloaded = await prepare(questions, files);
      await questions.confirm(reloaded.plan);
      return reloaded;
    });
  if (options.deps !== false || plan.kind !== 'task' || !plan.ready)
    return (await execute(prepared, options)).exitCode;
  // This service's dependents run in other processes, and wait to be told that it is ready.
  const { announceReady } = await import('../../nx/outside-deps');
  return (
    await execute(prepared, options, {
      concurrent: true,
      onEvent: ({ type, name }) =>
        type === 'service-ready' && name === plan.name && announceReady(project, plan),
    })
  ).exitCode;
}

function howToSayYes({ viaProxy }: Words): string {
  if (viaProxy) return 'To answer it, pass --yes to the script. With npm, that is: -- --yes';
  if (process.env.RUNE_STACK)
    return "A script has started this rune, so it needs its own --yes. Add that to the script's command.";
  const caller = process.env.RUNE_CALLER;
  if (caller) return `To answer it, write: ${caller} NAME -- --yes`;
  return "To answer it, put --yes before the script's name.";
}

async function openPrompter(): Promise<Prompter | undefined> {
  return canPrompt() ? (await import('../ask')).prompter : undefined;
}

/** Applies the default options that package.json sets for xrun. */
function applyPackageDefaults(options: Options, project: Project, { head }: Words): void {
  const { soe, quiet, serial } = xrunSettings(project.package);
  if (soe === 'soft' || soe === 'no') options.soe ??= soe;
  if (quiet === true) options.quiet ??= true;
  if (serial === true && !options.parallel && head[0]?.startsWith('[')) options.serial = true;
}
