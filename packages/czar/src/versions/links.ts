import { hostOf } from '@super-repo/git';
import { link } from './markdown';

/** `#12`, or `owner/name#12` for another repo. */
export const ISSUE =
  /(?<![\w/&#.=?!\\-])((?:[a-z\d][a-z\d.-]*\/)+[a-z\d][\w.-]*)?#(\d+)(?![\w-])/gi;

/** The web address of a repo on GitHub or GitLab, from a URL that git or npm takes. */
export function webUrlOf(remote: string): string | undefined {
  const url = remote
    .replace(/^git\+/, '')
    .replace(/^(github|gitlab):(?=[^/]+\/)/, 'https://$1.com/');
  const [, scheme] = /^(https?):\/\//i.exec(url) ?? [];
  // An ssh port says nothing about the web server's.
  const host = hostOf(url)?.replace(scheme ? /^www\./ : /^(ssh|altssh)\.|:\d*$/g, '');
  const path = url
    .replace(/^[a-z+]+:\/\/[^/]*|^[^:]*:/i, '')
    .replace(/^\/|(\.git)?\/*(#.*)?$/g, '');
  if (!host || !/^[\w.:-]+$/.test(host) || !/^[\w.-]+(\/[\w.-]+)+$/.test(path)) return undefined;
  const isForge = /(^|\.)git(hub|lab)\.[\w.:-]+$/.test(host) && !/git(hub|lab)\.com-/.test(host);
  return isForge ? `${scheme?.toLowerCase() ?? 'https'}://${host}/${path}` : undefined;
}

/** Writes links into a repo's pages. With no address, it writes the bare text. */
export class Links {
  private readonly url: string | undefined;
  /** GitLab puts this between a repo and its pages. */
  private readonly gap: string;

  constructor(url: string | undefined) {
    this.url = url?.replace(/\/+$/, '');
    this.gap = /^\w+:\/\/[^/]*gitlab/.test(url ?? '') ? '/-' : '';
  }

  commit(id: string): string {
    return this.to(id.slice(0, 7), `commit/${id}`);
  }

  comparison(text: string, from: string | undefined, to: string | undefined): string {
    const spell = (tag: string): string => tag.split('/').map(encodeURIComponent).join('/');
    return from && to ? this.to(text, `compare/${spell(from)}...${spell(to)}`) : text;
  }

  /** Links the issues that escaped text names. */
  readonly issues = (text: string): string =>
    this.url && text.includes('#')
      ? text.replace(ISSUE, (whole, repo: string | undefined, number: string) =>
          this.to(whole, `issues/${number}`, repo),
        )
      : text;

  private to(text: string, page: string, repo?: string): string {
    if (!this.url) return text;
    const home = repo ? `${/^\w+:\/\/[^/]*/.exec(this.url)?.[0]}/${repo}` : this.url;
    return link(text, `${home}${this.gap}/${page}`);
  }
}
