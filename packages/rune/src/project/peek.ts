import { findConfig, findPackageJson } from '@super-repo/core/config';
import { scriptsOf } from './package-source';
import { findTaskFile, xrunSettings } from './xrun/find';

/**
 * Finds what `rune NAME` would run in a folder, without evaluating any of the folder's code.
 * Returns the command from package.json, or null if there is no such script. Returns undefined if
 * rune would have to load a config or xrun tasks to know.
 */
export async function peekAtScript(
  folder: string,
  name: string,
): Promise<string | null | undefined> {
  if ((await findConfig({ name: 'rune', cwd: folder })) || findTaskFile(folder)) return undefined;
  const manifest = await findPackageJson(folder);
  return (
    scriptsOf(manifest)[name] ?? (Object.keys(xrunSettings(manifest)).length > 0 ? undefined : null)
  );
}
