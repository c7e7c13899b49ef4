import { isRecord } from '@super-repo/core/files';
import type { Project } from '../../project/project';

/** The variables that `npm run` gives every script of a package. */
export function packageVariables({
  project: { package: manifest, manager, cwd },
  viaProxy,
  startedIn = cwd,
}: {
  project: Project;
  viaProxy: boolean;
  startedIn?: string;
}): Record<string, string> {
  const variables: Record<string, string> = {
    // The package manager has already moved to the package root, and knows where the user was.
    INIT_CWD: (viaProxy && process.env.INIT_CWD) || startedIn,
    NODE: process.execPath,
    npm_node_execpath: process.execPath,
  };
  const flatten = (name: string, value: unknown): void => {
    if (isRecord(value) || Array.isArray(value)) {
      for (const [key, inner] of Object.entries(value)) flatten(`${name}_${key}`, inner);
    } else if (value !== undefined) {
      variables[name] = value === null || value === false ? '' : String(value);
      if (manager?.name === 'pnpm') variables[name.replace(/\W/g, '_')] = variables[name];
    }
  };
  if (manifest) {
    const { name, version, config, engines, bin } = manifest.data;
    flatten('npm_package', { json: manifest.path, name, version, config, engines, bin });
  }
  return variables;
}
