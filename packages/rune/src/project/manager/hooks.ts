import type { ProjectFacts } from '../facts';
import { placeOf, settingOf } from './manager';

/**
 * Says why the package manager would not run this hook of package.json, if it would not. A hook
 * that only the rune config has always runs.
 */
export function whyHookIsOff(
  { manager, packageScripts }: Pick<ProjectFacts, 'manager' | 'packageScripts'>,
  script: string,
  hook: string,
): string | undefined {
  const [name = '', hookName = ''] = [script, hook].map((each) => each.replace(/^npm\//, ''));
  if (!manager || !(hookName in packageScripts)) return undefined;
  if (manager.name === 'npm' && settingOf(manager, 'ignore-scripts'))
    return `ignore-scripts is set in ${placeOf(manager, 'ignore-scripts')}`;
  if (manager.name !== 'pnpm') return undefined;
  const key = 'enable-pre-post-scripts';
  if (manager.settings.has(key) && !settingOf(manager, key))
    return `${key} is off in ${placeOf(manager, key)}`;
  return packageScripts[name]?.includes(hookName)
    ? `pnpm skips a hook whose name is in the command of ${name}`
    : undefined;
}
