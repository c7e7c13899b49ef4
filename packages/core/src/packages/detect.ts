import { join } from 'node:path';
import { isFile } from '../files';
import { NODE_MANAGERS, type NodeManagerName } from './managers';
import { WORKSPACE_FILE } from './workspace';

export interface Detected {
  name: NodeManagerName;
  /** The version that `packageManager` asks for. */
  pinned?: string | undefined;
}

/** The package manager that a folder's `packageManager` field or lockfile names, if any. */
export function managerIn(folder: string, manifest: Record<string, unknown>): Detected | undefined {
  const [, name, pinned] =
    /^(npm|pnpm|yarn|bun)@(\d[^+]*)?/.exec(String(manifest.packageManager)) ?? [];
  if (name) return { name: name as NodeManagerName, pinned };
  const has = (file: string): boolean => isFile(join(folder, file));
  if (has(WORKSPACE_FILE)) return { name: 'pnpm' };
  const manager = NODE_MANAGERS.find(({ lockfiles }) => lockfiles.some(has));
  return manager && { name: manager.name };
}

/**
 * Before it runs a script, pnpm may install from the lockfile, which would undo the links. Gives the
 * variables that stop it. npm warns of the one that pnpm 10 reads, so only pnpm's folders get them.
 */
export function keepLinksIn(folder: string): Record<string, string> {
  const isPnpm =
    managerIn(folder, {})?.name === 'pnpm' || isFile(join(folder, 'node_modules', '.modules.yaml'));
  return isPnpm
    ? { pnpm_config_verify_deps_before_run: 'false', npm_config_verify_deps_before_run: 'false' }
    : {};
}
