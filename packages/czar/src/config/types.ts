import type { Commitlint, Ignore, RuleSettings } from '../rules/types';
import type { TypeSettings } from '../versions/types';

/** A ready-made commit message that the user picks by a short key. */
export interface Shortcut {
  key: string;
  label: string;
  message: string;
}

/** A setting, or a function that is called for it when the config is loaded. */
type OrComputed<Value> = Value | ((context: { cwd: string }) => Value | Promise<Value>);

export interface ReleaseConfig {
  /** The form of a version's tag. Default: `v{version}`. */
  tag?: string;
  /** Which types bump the version, and which the notes show. */
  types?: TypeSettings;
  /** The path from the top of the repo, or false for no file. Default: `CHANGELOG.md`. */
  changelog?: string | false;
  /** Names or `*` patterns. Default: main, master and the remote's default branch. */
  branches?: readonly string[];
  /** A shell command that gets `CZAR_VERSION`. What it changes goes into the release commit. */
  prepare?: string;
  /** The message of the release commit. Default: `chore(release): {version}`. */
  message?: string;
  /** The repo's web address, for the links in the notes. Default: from the remote. */
  url?: string;
}

export interface CzarConfig {
  $schema?: string;
  /** Other czar configs, commitlint configs, or commitlint's presets. */
  extends?: string | readonly string[];
  /** Added to the shortcuts of extended configs. One with the same key replaces the earlier one. */
  shortcuts?: readonly Shortcut[];
  /** Replaces the default types. */
  types?: readonly string[];
  /** If given, no other scope is allowed. */
  scopes?: readonly string[];
  rules?: { [Name in keyof RuleSettings]?: OrComputed<NonNullable<RuleSettings[Name]>> };
  /** Warnings make a message invalid too, as with `--strict`. */
  strict?: boolean;
  /** A message that one of these matches is not checked. */
  ignores?: readonly Ignore[];
  ai?: { model?: string };
  release?: ReleaseConfig;
  /**
   * Files that may be committed and pushed though they look like secrets, as globs from the repo's
   * top.
   */
  allowSensitive?: readonly string[];
}

/** A config merged with everything it extends. You can pass it to `validateCommitMessage`. */
export interface ResolvedCzarConfig {
  shortcuts: Shortcut[];
  types: readonly string[];
  scopes: readonly string[];
  rules: RuleSettings;
  ai: { model?: string | undefined };
  strict?: boolean | undefined;
  ignores?: readonly Ignore[] | undefined;
  commitlint?: Commitlint | undefined;
}
