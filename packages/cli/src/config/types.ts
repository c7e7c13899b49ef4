import type { FactorySettings } from '@super-repo/factory';
/** A shell command, or several that run in order. */
export type Commands = string | readonly string[];

interface RepoSettings {
  name: string;
  /** The branch to clone. Default: the remote's. */
  branch?: string;
  /** Only `'stack'` repos, the default, are run in, committed to or edited. */
  type?: 'stack' | 'reference' | (string & {});
  description?: string;
  tags?: readonly string[];
  /** Names of repos whose commands run before this one's. */
  dependsOn?: readonly string[];
  commands?: Readonly<Record<string, Commands>>;
  /** Clone this many commits of each branch. */
  depth?: number;
  /** For the factory, in place of `factory.setup` and `factory.checks`. */
  setup?: Commands;
  checks?: Commands;
}

export type RepoConfig = RepoSettings &
  (
    | { /** Cloned to `<outputDir>/<name>`. */ url: string; path?: undefined }
    | {
        /** A checkout that is used in place: absolute, `~/...`, or relative to the project root. */ path: string;
        url?: undefined;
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
}

/** A config merged with all that it extends. */
export type ResolvedSuperConfig = Required<Omit<SuperConfig, '$schema' | 'extends'>>;
