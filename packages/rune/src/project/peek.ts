import { findConfig, findPackageJson } from '@super-repo/core/config';
import { scriptsOf } from './package-source';
import { findTaskFile, xrunSettings } from './xrun/find';

/**
 * What `rune NAME` would run in a folder, found without evaluating any of its code: a command of
 * package.json, or null for nothing. Undefined where only rune itself can tell.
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
