import { SHELLS } from '@super-repo/core/completion';
import { isFolder } from '../project/folders/resolve';
import { loadProject } from '../project/load';
import { startedByProxy } from '../project/proxy';
import type { Options } from './options';

/** Whether the project overrides a built-in command with a script or folder of the same name. */
export async function yieldsToScript(
  [first = '', second]: readonly string[],
  options: Options,
): Promise<boolean> {
  // Shell rc files run `rune completions SHELL` in whatever folder the shell starts in, so that
  // command must not evaluate the config found there.
  if (first === 'completions' && SHELLS.some((shell) => shell === second) && !startedByProxy(first))
    return false;
  if (options.recursive) {
    const { loadMembers } = await import('./members');
    const projects = await loadMembers(options, { isRun: true, isSilent: true }).catch(() => []);
    return projects.some(({ scripts }) => scripts.find(first));
  }
  // If the config fails to load, run the built-in command, so that `rune doctor` can report why.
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
