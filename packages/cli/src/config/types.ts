import type { FactorySettings } from '@super-repo/factory';
/** A shell command, or several that run in order. */
export type Commands = string | readonly string[];

interface RepoSettings {
  name: string;
  /** The branch to clone. Default: the remote's. A tag or a full commit id pins the repo there. */
  branch?: string;
  /** Default: `'stack'`. super runs commands in, commits to and edits only repos of that type. */
  type?: 'stack' | 'reference' | (string & {});
  description?: string;
  tags?: readonly string[];
  /** Names of repos whose commands run before this one's. */
  dependsOn?: readonly string[];
  commands?: Readonly<Record<string, Commands>>;
  /** Clone this many commits of each branch. */
  depth?: number;
  /**
   * Files that may be committed and pushed though they look like secrets, as globs from its top.
   */
  allowSensitive?: readonly string[];
  /** The factory uses these for this repo, in place of `factory.setup` and `factory.checks`. */
  setup?: Commands;
  checks?: Commands;
}

export type RepoConfig = RepoSettings &
  (
    | {
        url: string;
        /** Where the clone goes, spelled like `path`. Default: `<outputDir>/<name>`. */
        dir?: string;
        path?: undefined;
      }
    | {
        /** An existing checkout: absolute, `~/...`, or relative to the project root. */
        path: string;
        url?: undefined;
        dir?: undefined;
      }
  );

export interface SuperConfig {
  $schema?: string;
  extends?: string | readonly string[];
  /** Relative to the project root. Default: `.super`. */
  outputDir?: string;
  repos?: readonly RepoConfig[];
  commands?: Readonly<Record<string, Commands>>;
  commit?: { atomic?: boolean };
  factory?: FactorySettings;
  summary?: { model?: string; outputDir?: string };
  /** By default, the repos of one host share ssh connections. */
  ssh?: { share?: boolean };
}

/** A config after it has been merged with every config that it extends. */
export type ResolvedSuperConfig = Required<Omit<SuperConfig, '$schema' | 'extends' | 'ssh'>> &
  Pick<SuperConfig, 'ssh'>;
