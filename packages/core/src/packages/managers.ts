export type NodeManagerName = 'npm' | 'pnpm' | 'yarn' | 'bun';

/** A tool that installs what a manifest asks for, and records it in a lockfile. */
export interface Manager<Name extends string = string> {
  name: Name;
  manifest: string;
  lockfiles: readonly string[];
  /** Installs exactly what the lockfile says. Absent where the build does that by itself. */
  frozen?: string;
  /** Brings the lockfile up to date with the manifest, changing as little as it can, and installs. */
  update: string;
}

const forNode = (
  name: NodeManagerName,
  lockfiles: string[],
  frozen: string,
  update: string,
): Manager<NodeManagerName> => ({ name, manifest: 'package.json', lockfiles, frozen, update });

/** If a folder has the lockfiles of several, the first one decides. */
export const NODE_MANAGERS: readonly Manager<NodeManagerName>[] = [
  forNode(
    'pnpm',
    ['pnpm-lock.yaml'],
    'pnpm install --frozen-lockfile',
    'pnpm install --no-frozen-lockfile',
  ),
  forNode('yarn', ['yarn.lock'], 'yarn install --frozen-lockfile', 'yarn install'),
  forNode('bun', ['bun.lock', 'bun.lockb'], 'bun install --frozen-lockfile', 'bun install'),
  forNode('npm', ['npm-shrinkwrap.json', 'package-lock.json'], 'npm ci', 'npm install'),
];

export const MANAGERS: readonly Manager[] = [
  ...NODE_MANAGERS,
  {
    name: 'uv',
    manifest: 'pyproject.toml',
    lockfiles: ['uv.lock'],
    frozen: 'uv sync --frozen',
    update: 'uv sync',
  },
  { name: 'cargo', manifest: 'Cargo.toml', lockfiles: ['Cargo.lock'], update: 'cargo fetch' },
  { name: 'go', manifest: 'go.mod', lockfiles: ['go.sum', 'go.mod'], update: 'go mod tidy' },
];

/** The keys of package.json that a lockfile records, or that decide what is installed. */
const INSTALLED_KEYS =
  /dependencies|^(name|version|license|bin|engines|os|cpu|overrides|resolutions|workspaces|catalogs?|pnpm|packageManager)$/i;

/** The parts of a package.json that matter to an install. A new script, for one, does not. */
export function installedPart(manifest: Record<string, unknown>): [string, unknown][] {
  return Object.entries(manifest).filter(([key]) => INSTALLED_KEYS.test(key));
}

/**
 * One of the records in node_modules of what is installed. A tool that changes a package there
 * without its manager rewrites this file, so that nothing built on the old package counts as current.
 */
export const LINKS_STAMP = '.super-links/stamp';
