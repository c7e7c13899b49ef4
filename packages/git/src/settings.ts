import { type Git, parseSettings } from './git';
import { attemptInEach } from './many';
import { mapRef, parseRefspec, shortName } from './refspec';

const WANTED =
  '^(remote|branch|url|push|fetch|ssh)\\.|^core\\.(sshcommand|hookspath|repositoryformatversion)$|^commit\\.gpgsign$|^submodule\\.recurse$|^checkout\\.defaultremote$';

/** Reads the settings that concern remotes. Throws with git's reason if git refuses the repo. */
export async function readSettings(git: Git): Promise<Settings> {
  const settings = new Settings(await git.settings(WANTED));
  // `git config` passes over a repo that it cannot use, such as another user's, without a word.
  if (settings.get('core.repositoryformatversion') === undefined) await git.run(['rev-parse']);
  return settings;
}

/** Reads the settings of many repos at once. */
export async function readSettingsOfEach(
  folders: readonly string[],
  jobs?: number,
): Promise<Settings[]> {
  const answers = await attemptInEach(folders, ['config', '-z', '--get-regexp', WANTED], jobs);
  return answers.map(({ stdout }) => new Settings(parseSettings(stdout)));
}

/** A repo's git settings. In a key, only the name of a remote or a branch keeps its capitals. */
export class Settings {
  /** The names of the remotes. */
  readonly remotes: string[];

  constructor(private readonly entries: readonly [key: string, value: string | undefined][]) {
    const names = entries.flatMap(([key]) => /^remote\.(.+)\.(push)?url$/.exec(key)?.[1] ?? []);
    this.remotes = [...new Set(names)];
  }

  all(key: string): string[] {
    return this.entries.flatMap(([name, value = 'true']) => (name === key ? value : []));
  }

  get(key: string): string | undefined {
    return this.all(key).at(-1);
  }

  isOn(key: string): boolean {
    return !/^(false|no|off|0|)$/i.test(this.get(key) ?? '');
  }

  /** The remote to use when nothing names one: `origin`, or the only remote. */
  get mainRemote(): string | undefined {
    return this.remotes.length === 1
      ? this.remotes[0]
      : this.remotes.find((name) => name === 'origin');
  }

  /** What a branch pulls from. The remote is `.` if that is another local branch. */
  upstreamOf(branch: string): { remote: string; ref: string } | undefined {
    const remote = this.get(`branch.${branch}.remote`);
    const [ref] = this.all(`branch.${branch}.merge`);
    return remote && ref ? { remote, ref } : undefined;
  }

  /** The remote that a branch pulls from, or else the main one. */
  remoteToFetch(branch: string | null): string | undefined {
    const own = branch === null ? undefined : this.upstreamOf(branch)?.remote;
    return this.remotes.find((name) => name === own) ?? this.mainRemote;
  }

  /** The URL that git fetches from. Like git, this takes a URL in place of a remote's name. */
  fetchUrl(remote: string): string {
    const [url = remote] = this.all(`remote.${remote}.url`);
    return this.rewrite(url, 'insteadof') ?? url;
  }

  /** The URLs that git pushes to. */
  pushUrls(remote: string): string[] {
    const usual = (url: string): string => this.rewrite(url, 'insteadof') ?? url;
    const explicit = this.all(`remote.${remote}.pushurl`);
    if (explicit.length > 0) return explicit.map(usual);
    const urls = this.remotes.includes(remote) ? this.all(`remote.${remote}.url`) : [remote];
    const rewritten = urls.flatMap((url) => this.rewrite(url, 'pushinsteadof') ?? []);
    return rewritten.length > 0 ? rewritten : urls.map(usual);
  }

  /** The remote-tracking branch that a plain fetch keeps up to date for `ref`, if there is one. */
  fetchedAs(remote: string, ref: string): string | undefined {
    return mapRef(this.all(`remote.${remote}.fetch`).map(parseRefspec), ref).find((local) =>
      local.startsWith('refs/remotes/'),
    );
  }

  /**
   * Where we keep the last known commit of a remote's branch. In a single-branch clone, git keeps
   * none for the other branches, so we use the name that a full clone would.
   */
  trackingRef(remote: string, ref: string): string | undefined {
    if (!this.remotes.includes(remote)) return undefined;
    const usual = ref.startsWith('refs/heads/') ? `refs/remotes/${remote}/${shortName(ref)}` : '';
    return this.fetchedAs(remote, ref) ?? (usual || undefined);
  }

  /** Applies the `url.BASE.insteadOf` setting with the longest match. */
  private rewrite(url: string, variable: string): string | undefined {
    const [match] = this.entries
      .flatMap(([key, start = '']) =>
        key.startsWith('url.') && key.endsWith(`.${variable}`) && url.startsWith(start)
          ? [{ base: key.slice('url.'.length, -variable.length - 1), length: start.length }]
          : [],
      )
      .sort((a, b) => b.length - a.length);
    return match && match.base + url.slice(match.length);
  }
}
