import { displayPath } from '@super-repo/core/files';
import { runReported } from '@super-repo/core/report';
import type { RunEvent, RunResult } from '@super-repo/core/scheduler';
import { errStyle, printJson, printNote } from '@super-repo/core/terminal';
import { createEnvironment } from '../env/resolve';
import { isFolder, resolveCommand } from '../folders/resolve';
import { loadProject, type Project, scriptFolder } from '../project/project';
import { lookUp } from '../project/scripts';
import { publish } from '../run/events';
import { refuseEndlessNesting } from '../run/loop-guard';
import { xrunSettings } from '../xrun/find';
import type { Options } from './options';
import { type Prepared, prepareRun } from './prepare';
import { takeOwnOptions, type Words } from './words';

export async function runCommand(argv: readonly string[], options: Options): Promise<number> {
  const words = takeOwnOptions(argv, options);
  const wanted =
    words.head.length === 1 || !(options.parallel || options.serial) ? words.head[0] : undefined;
  const project = await loadProject({ configPath: options.config, npm: options.npm, wanted });
  applyPackageDefaults(options, project, words);
  if (options.verbose)
    printNote(
      errStyle.dim(
        `config: ${project.configPath ? displayPath(project.configPath) : 'none'}, root: ${project.root}`,
      ),
    );
  if (options.interactive) {
    const picked = await (await import('./pick')).pickScript(project, words.head.join(' '));
    if (picked === undefined) return 130;
    words.head = [picked];
  }
  const dirs = project.config.scriptDirs ?? [];
  if (
    wanted &&
    isFolder(dirs, words.head) &&
    !lookUp(project, wanted) &&
    !resolveCommand(dirs, words.head)
  ) {
    return (await import('./list')).listCommand(options, `${words.head.join(':')}:`);
  }
  return runInProject(project, words, options);
}

export async function runInProject(
  project: Project,
  words: Words,
  options: Options,
): Promise<number> {
  const prepared = await prepareRun(project, words, options);
  if (options.dryRun || options.graph)
    return (await import('./show-plan')).showPlan(prepared, options);

  refuseEndlessNesting(`${project.configPath} ${project.cwd}`, [...words.head, ...words.tail]);
  // An outer rune recognises us by this title, and leaves signalling our commands to us.
  process.title = ['rune', ...words.head].join(' ');
  return (await execute(prepared, options)).exitCode;
}

/** package.json can hold default options for xrun. */
function applyPackageDefaults(options: Options, project: Project, { head }: Words): void {
  const { soe, quiet, serial } = xrunSettings(project.package);
  if (soe === 'soft' || soe === 'no') options.soe ??= soe;
  if (quiet === true) options.quiet ??= true;
  if (serial === true && !options.parallel && head[0]?.startsWith('[')) options.serial = true;
}

export async function execute(
  prepared: Prepared,
  options: Options,
  signal?: AbortSignal,
): Promise<RunResult> {
  const { json, quiet } = options;
  const scripts: Omit<Extract<RunEvent, { type: 'task-end' }>, 'type' | 'failure'>[] = [];
  const noteHidden = (script: string, variable: string): void => {
    if (!quiet)
      printNote(
        errStyle.dim(`${variable} is exported in your shell, which hides ${script}'s own value`),
      );
  };
  enter(scriptFolder(prepared.project));
  const result = await runReported(prepared.plan, {
    tool: 'rune',
    environment: createEnvironment(prepared, noteHidden),
    jobs: options.jobs,
    stopOnError: options.soe,
    output: options.output ?? (json ? 'raw' : undefined),
    quiet,
    verbose: options.verbose,
    keepStdout: json,
    alwaysConcurrent: json ?? false,
    signal,
    onEvent: (event) => {
      if (json && event.type === 'task-end')
        scripts.push({ name: event.name, status: event.status, durationMs: event.durationMs });
      publish(event);
    },
  });
  if (json) printJson({ exitCode: result.exitCode, scripts });
  return result;
}

/** Function steps run in this process, and should find relative paths where commands do. */
function enter(folder: string): void {
  try {
    process.chdir(folder);
  } catch {
    // The first command that needs the folder reports it; an earlier one may yet create it.
  }
}
