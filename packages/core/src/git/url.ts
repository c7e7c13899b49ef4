/** Undefined for a local path. */
export function hostOf(url: string): string | undefined {
  const [, inUrl, scpLike] =
    /^[a-z+]+:\/\/(?:[^/]*@)?([^/]*)|^(?:[^/:]*@)?([^/:]{2,}):/i.exec(url) ?? [];
  return (inUrl ?? scpLike)?.toLowerCase() || undefined;
}

/** Whether two URLs clearly name one repo, as its https and ssh URLs do. */
export function isSameRepo(one: string, other: string): boolean {
  const [a, b] = [partsOf(one), partsOf(other)];
  return a.host === b.host && a.path === b.path && (a.scheme !== b.scheme || a.port === b.port);
}

function partsOf(url: string): Record<'scheme' | 'host' | 'port' | 'path', string> {
  const [host = '', port = ''] = hostOf(url)?.split(/:(?=\d+$)/) ?? [];
  const scheme = /^([a-z+]+):\/\//i.exec(url)?.[1] ?? (host && 'ssh');
  const path = url.replace(host ? /^[a-z+]+:\/\/[^/]*\/?|^[^:]*:\/?/i : /^file:\/\//, '');
  // A server takes the name with or without ".git". On a disk, those can be two folders.
  return { scheme, host, port, path: path.replace(host ? /(\.git)?\/*$/ : /\/*$/, '') };
}
