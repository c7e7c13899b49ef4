// pnpm loads this file, as dist/pnpm-hook.js, and calls it with each manifest that it reads.

import satisfies from 'semver/functions/satisfies';

interface Named {
  name: string;
  version: string;
}

/** Arrives as JSON in SUPER_LINKS. */
export interface HookData {
  /** `id` is what pnpm calls the package once it comes from its tarball. */
  siblings: (Named & { spec: string; id: string })[];
  /** The project's own packages. A member of a workspace has a `spec`. */
  own: (Named & { spec: string | undefined })[];
}

const LISTS = ['dependencies', 'optionalDependencies', 'devDependencies'] as const;

type Manifest = Partial<Named> &
  Partial<Record<(typeof LISTS)[number] | 'peerDependencies', Record<string, string>>>;

interface Config {
  allowBuilds?: Record<string, unknown>;
  onlyBuiltDependencies?: string[];
  rootProjectManifest?: { pnpm?: Config };
}

const data: HookData = JSON.parse(process.env.SUPER_LINKS ?? '{"siblings":[],"own":[]}');

export const hooks = {
  readPackage: (manifest: Manifest): Manifest => redirect(manifest, data),
  updateConfig: (config: Config): Config => carryApprovals(config, data),
};

/** pnpm's leave to run a package's install scripts goes by name, and does not cover a tarball. */
function carryApprovals(config: Config, { siblings }: HookData): Config {
  for (const { allowBuilds, onlyBuiltDependencies } of [
    config,
    config.rootProjectManifest?.pnpm ?? {},
  ])
    for (const { name, id } of siblings) {
      if (allowBuilds && Object.hasOwn(allowBuilds, name)) allowBuilds[id] = allowBuilds[name];
      if (onlyBuiltDependencies?.includes(name)) onlyBuiltDependencies.push(id);
    }
  return config;
}

/** Points a manifest at the siblings. One from the registry gets only those that it accepts. */
function redirect(manifest: Manifest, { siblings, own }: HookData): Manifest {
  const isIt = ({ name, version }: Named): boolean =>
    name === (manifest.name ?? '') && version === (manifest.version ?? '');
  const isOwn = own.some(isIt);
  const isSibling = siblings.some(isIt);
  for (const { name, version, spec } of isSibling && !isOwn ? [...siblings, ...own] : siblings) {
    if (spec === undefined) continue;
    const accepts = (range: string | undefined): boolean =>
      range !== undefined &&
      (isOwn || isSibling
        ? !range.startsWith('npm:') || range.startsWith(`npm:${name}@`)
        : satisfies(version, range));
    const lists = LISTS.filter((list) => accepts(manifest[list]?.[name]));
    for (const list of lists) manifest[list] = { ...manifest[list], [name]: spec };
    if (!accepts(manifest.peerDependencies?.[name])) continue;
    // pnpm would fetch a peer that nobody provides from the registry.
    if (isOwn && lists.length === 0)
      manifest.devDependencies = { ...manifest.devDependencies, [name]: spec };
    else if (isSibling && !isOwn) {
      manifest.dependencies = { ...manifest.dependencies, [name]: spec };
      delete manifest.peerDependencies?.[name];
    }
  }
  return manifest;
}
