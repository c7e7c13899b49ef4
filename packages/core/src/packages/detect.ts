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
