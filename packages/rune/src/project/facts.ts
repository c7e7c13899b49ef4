import type { PackageJson } from '@super-repo/core/config';
import type { ResolvedConfig } from '../config/types';
import type { Manager } from './manager/manager';

/** What rune has read from a project's files. */
export interface ProjectFacts {
  /** The folder that rune was called from. */
  cwd: string;
  root: string;
  config: ResolvedConfig;
  configPath: string | undefined;
  /** Each file that the config was made from. */
  files: Set<string>;
  package: PackageJson | undefined;
  packageScripts: Record<string, string>;
  /** `process.env` as it was before the config was evaluated. */
  variablesBefore?: NodeJS.ProcessEnv;
  /** Set if there is a package.json. */
  manager?: Manager | undefined;
}
