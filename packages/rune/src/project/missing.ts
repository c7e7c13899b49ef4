import { didYouMean } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import type { ProjectFacts } from './facts';
import { isPlainProxy } from './proxy';

/** Why `name` cannot be run, and what to do. */
export function explainMissing(
  project: Pick<ProjectFacts, 'configPath' | 'package' | 'packageScripts'>,
  name: string,
  known: () => string[],
): [cause: string, fix: string] {
  if (isPlainProxy(name, project.packageScripts[name])) {
    const where = project.configPath
      ? `${displayPath(project.configPath)} has no such script`
      : 'there is no rune config';
    return [
      `package.json hands "${name}" to rune, but ${where}.`,
      project.configPath
        ? 'Add the script to the config, or run "rune sync" to drop the entry.'
        : 'Restore the config. To drop the entry instead, run "rune init" and then "rune sync".',
    ];
  }
  if (name.includes('*'))
    return [`No script matches "${name}".`, 'In a pattern, * stops at ":" and ** does not.'];
  const fallback =
    project.configPath || project.package
      ? 'Run "rune list" to see the scripts.'
      : 'There is no rune config or package.json here. Start one with "rune init".';
  const habit = new Map([
    ['run', 'Leave out "run": the script\'s name comes straight after "rune".'],
    ['mermaid', 'For that format, write --graph=mermaid.'],
  ]).get(name);
  return [`There is no script "${name}".`, habit ?? didYouMean(name, known()) ?? fallback];
}
