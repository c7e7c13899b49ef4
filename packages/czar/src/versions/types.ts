export interface Commit {
  message: string;
  /** The full id. With it, an entry links to its commit, and a revert finds what it reverts. */
  id?: string | undefined;
  /** With these, reverting a merge cancels the commits that it brought in. */
  parents?: readonly string[] | undefined;
}

export type Bump = 'major' | 'minor' | 'patch';

/** What commits of one type mean for a release. A key that is left out keeps its default. */
export interface TypeSetting {
  bump?: Bump | 'none';
  /** Whether the notes list it. By default they do if it bumps the version or has a title. */
  show?: boolean;
  /** Its heading in the notes. */
  title?: string;
}

export type TypeSettings = Readonly<Record<string, TypeSetting>>;

/** A commit, as a report names it. */
export interface Mention {
  commit: string | null;
  header: string;
}

export interface HistoryOptions {
  types?: TypeSettings | undefined;
  /** The ids of commits that are released already. A revert of one cancels nothing. */
  released?: ReadonlySet<string> | undefined;
}

export interface VersionOptions extends HistoryOptions {
  /** The version that the commits come after. Leave it out before the first release. */
  current?: string | undefined;
  /** The last prerelease since `current`, if there is one, and the commits that came after it. */
  prerelease?: { version: string; commits: readonly (Commit | string)[] } | undefined;
  /** The version of the first release. Default: 0.1.0, once a commit calls for a release. */
  first?: string | undefined;
  /** Use this version, whatever the commits say. */
  as?: string | undefined;
  /** Make a prerelease with this name, such as `rc`. */
  pre?: string | undefined;
  /** Versions that exist anywhere. A prerelease gets a number above theirs. */
  taken?: readonly string[] | undefined;
}

export interface NextVersion {
  /** Null if there is nothing to release. */
  version: string | null;
  /** The largest bump that a commit asks for. Below 1.0.0, the version moves by one step less. */
  bump: Bump | null;
  /** The reason in a few words, such as "2 features, 1 fix". */
  why: string;
  /** The commits that ask for a bump. */
  reasons: (Mention & { bump: Bump })[];
  /** The commits that cancel out: those that were reverted, and their reverts. */
  reverted: Mention[];
  unconventional: Mention[];
  warnings: string[];
}

export interface NotesOptions extends HistoryOptions {
  /** The heading. Default: "Unreleased". */
  version?: string | undefined;
  /** Shown after the version, such as `2026-01-31`. */
  date?: string | undefined;
  /** The repo's web address. With it, commits and issues are linked. */
  url?: string | undefined;
  /** With these and `url`, the heading links to the changes between the two tags. */
  tag?: string | undefined;
  previousTag?: string | undefined;
  /** The dependencies that this release moves to a new version. */
  dependencies?: readonly { name: string; version: string }[] | undefined;
}
