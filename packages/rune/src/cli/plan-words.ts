import { UsageError } from '@super-repo/core/errors';
import type { Step } from '@super-repo/core/scheduler';
import type { Planner } from '../plan/planner';
import { findScript } from '../project/config-source';
import { isFolder, resolveCommand } from '../project/folders/resolve';
import type { Project } from '../project/project';
import type { Selection } from '../project/task-array';
import type { Options } from './options';
import { isYes, type Words } from './words';

/** The project that the user is in, and then the packages that `-r` selects. */
type Projects = readonly [Project, ...Project[]];

/** Plans what the command line names, and asks for the required arguments that it lacks. */
export async function planWords(
  planner: Planner,
  projects: Projects,
  typed: Words,
  options: Options,
  build: (selection: Selection) => Step,
): Promise<Step> {
  const planOf = async (words: Words): Promise<Step> => {
    const selection = await select(projects, words, options);
    return planner.afresh(() => build(selection));
  };
  const answered =
    [...typed.head, ...typed.tail].some(isYes) &&
    (await (await import('./yes')).takeYes(typed, planOf));
  if (answered) planner.questions.yes = true;
  const selection = await select(projects, answered || typed, options);
  // A graph needs no values.
  if (options.graph) return planner.afresh(() => build(selection));
  return planner.complete(() => build(selection));
}

async function select(
  [project, ...members]: Projects,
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
  const { isValueFor } = await import('../plan/next-word');
  const { lastNamed, parseSelection } = await import('../project/task-array');
  const selection = parseSelection(head, serial ? 'serial' : 'concurrent', (named, word) =>
    isValueFor(named, word, [project, ...members]),
  );
  const last = lastNamed(selection);
  if (!last)
    throw new UsageError('The list names no script.', {
      hint: "Write it like this: rune '[lint, test]'",
    });
  last.args.push(...tail);
  return selection;
}
