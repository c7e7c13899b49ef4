import type { Owner } from '@super-repo/core/scheduler';
import type { Project } from '../../project/project';
import type { EnvFile } from './files';

export interface EnvSources {
  project: Project;
  /** Weakest first: the files of `defaultEnv`, and then those of `-e`. */
  envFiles: readonly EnvFile[];
  viaProxy: boolean;
  /** Where the user is, if that is not in `project`. */
  startedIn?: string;
  /** The sources of another package of the workspace. */
  others?: ((owner: Owner) => EnvSources) | undefined;
}

/** The sources for the tasks of `owner`. */
export function sourcesOf(sources: EnvSources, owner: Owner | undefined): EnvSources {
  return owner && owner !== sources.project.owner && sources.others
    ? sources.others(owner)
    : sources;
}
