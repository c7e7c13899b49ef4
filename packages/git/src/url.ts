/** Undefined for a local path. */
export function hostOf(url: string): string | undefined {
  const [, inUrl, scpLike] =
    /^[a-z+]+:\/\/(?:[^/]*@)?([^/]*)|^(?:[^/:]*@)?([^/:]{2,}):/i.exec(url) ?? [];
  return (inUrl ?? scpLike)?.toLowerCase() || undefined;
}

/** Whether two URLs clearly name one repo, as its https and ssh URLs do. */
export function isSameRepo(one: string, other: string): boolean {
  const a = partsOf(one);
  const b = partsOf(other);
  // Another port may be another server, and another ssh user has another home folder.
  const isSameLogin = a.port === b.port && (a.scheme !== 'ssh' || a.user === b.user);
  return a.host === b.host && a.path === b.path && (a.scheme !== b.scheme || isSameLogin);
}

function partsOf(url: string): Record<'scheme' | 'user' | 'host' | 'port' | 'path', string> {
  const [host = '', port = ''] = hostOf(url)?.split(/:(?=\d+$)/) ?? [];
  const scheme = /^([a-z+]+):\/\//i.exec(url)?.[1] ?? (host && 'ssh');
  const user = /([^/]*)@/.exec(url)?.[1] ?? '';
  const path = url.replace(host ? /^[a-z+]+:\/\/[^/]*\/?|^[^:]*:\/?/i : /^file:\/\//, '');
  // A server takes the name with or without ".git". On a disk, those can be two folders.
  return { scheme, user, host, port, path: path.replace(host ? /(\.git)?\/*$/ : /\/*$/, '') };
}
