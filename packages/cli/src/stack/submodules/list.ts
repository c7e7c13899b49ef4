import type { Git } from '@super-repo/git';

export interface Listed {
  path: string;
  /** The start of its settings' keys: `submodule.NAME`. */
  key: string;
  url: string | undefined;
  isInitialised: boolean;
}

/** Lists the submodules in `.gitmodules`, except those turned off there or in git's config. */
export async function listFollowed(git: Git, source = '--file=.gitmodules'): Promise<Listed[]> {
  const shared = new Map(await git.settings('^submodule\\.', source));
  const own = new Map(await git.settings('^submodule\\.'));
  return [...shared]
    .filter(([name]) => name.endsWith('.path'))
    .map(([name, path = '']) => ({ path, key: name.slice(0, -'.path'.length) }))
    .filter(
      ({ key }) =>
        (own.get(`${key}.update`) ?? shared.get(`${key}.update`)) !== 'none' &&
        own.get(`${key}.active`) !== 'false',
    )
    .map(({ path, key }) => ({
      path,
      key,
      url: shared.get(`${key}.url`),
      isInitialised: own.has(`${key}.url`),
    }));
}

/** Gives the URL that git clones a submodule from. It may be relative to the outer repo's. */
export function resolveUrl(outer: string, url: string): string {
  if (!/^\.\.?\//.test(url)) return url;
  let base = outer.replace(/\/*$/, '/');
  let rest = url;
  for (let step = /^\.\.?\//.exec(rest); step; step = /^\.\.?\//.exec(rest)) {
    if (step[0] === '../') base = base.replace(/[^/:]*\/$/, '');
    rest = rest.slice(step[0].length);
  }
  return base + rest;
}
