import { capture } from '@super-repo/core/process';
import { hostOf } from '../url';

/** A repo on GitHub, or on a GitHub Enterprise server. */
export interface HostedRepo {
  host: string;
  owner: string;
  name: string;
}

/** The name that gh's `--repo` takes. */
export function nameOfRepo({ host, owner, name }: HostedRepo): string {
  return `${host}/${owner}/${name}`;
}

/** Undefined unless the URL has a host, and a path of the form OWNER/NAME. */
export function parseRepoUrl(url: string): HostedRepo | undefined {
  const host = hostOf(url)?.replace(/:\d*$/, '');
  const path = url.replace(/^[a-z+]+:\/\/[^/]*|^[^:]*:/i, '');
  const [, owner, name] = /^\/?(\w[\w.-]*)\/([\w.-]+?)(?:\.git)?\/*$/.exec(path) ?? [];
  if (!host || host.startsWith('-') || !owner || !name) return undefined;
  return { host: host.replace(/^(www|ssh)\.(?=github\.com$)/, ''), owner, name };
}

/** The repo of the first URL that names one. A host alias from the ssh config is looked up. */
export async function findHostedRepo(urls: readonly string[]): Promise<HostedRepo | undefined> {
  for (const url of urls) {
    const repo = parseRepoUrl(url);
    if (!repo) continue;
    if (repo.host === 'github.com' || /^(https?|git):\/\//i.test(url)) return repo;
    // ssh matches an alias with its capitals. With -G it prints its settings, and does not connect.
    const alias = url.slice(url.toLowerCase().indexOf(repo.host)).slice(0, repo.host.length);
    const { stdout } = await capture(['ssh', '-G', alias], { cwd: '.' });
    const host = /^hostname (\S+)/m.exec(stdout)?.[1] ?? repo.host;
    return parseRepoUrl(`ssh://${host}/${repo.owner}/${repo.name}`);
  }
  return undefined;
}
