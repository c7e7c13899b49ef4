import { SHELLS } from '@super-repo/core/completion';
import { isFolder } from '../project/folders/resolve';
import { loadProject } from '../project/load';
import { startedByProxy } from '../project/proxy';
import type { Options } from './options';

/** Whether the project takes over a built-in command, with a script or a folder of that name. */
export async function yieldsToScript(
  [first = '', second]: readonly string[],
  options: Options,
): Promise<boolean> {
  // An rc file calls this in whatever folder the shell starts in, and must not run that project's code.
  if (first === 'completions' && SHELLS.some((shell) => shell === second) && !startedByProxy(first))
    return false;
  // A config that does not load is the doctor's business.
  const project = await loadProject({
    configPath: options.config,
    npm: options.npm,
    wanted: first,
  }).catch(() => undefined);
  return (
    project !== undefined &&
    (project.scripts.find(first) !== undefined ||
      isFolder(project.config.scriptDirs ?? [], [first]))
  );
}
