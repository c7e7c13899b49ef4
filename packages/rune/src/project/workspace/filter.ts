import { relative, resolve } from 'node:path';
import { SuperRepoError, UsageError } from '@super-repo/core/errors';
import { type Member, reachedFrom, suggestMember, type Workspace } from './workspace';

/** One value of `--filter`, in pnpm's syntax: `!...^name{folder}[commit]^...`. */
interface Selector {
  text: string;
  excludes: boolean;
  withDependencies: boolean;
  withDependents: boolean;
  withoutSelf: boolean;
  name: string | undefined;
  folder: string | undefined;
  commit: string | undefined;
}

export interface Filtered {
  members: Member[];
  warnings: string[];
  /** True if the choice depends on what has changed, so that it may well be empty. */
  followsChanges: boolean;
}

/** The members that the filters select, as pnpm would. Folders are relative to `cwd`. */
export async function filterMembers(
  workspace: Workspace,
  filters: readonly string[],
  cwd: string,
  withRoot: boolean,
): Promise<Filtered> {
  const warnings: string[] = [];
  const selectors = filters.map((text) => parseSelector(text, (warning) => warnings.push(warning)));
  const all = withRoot ? workspace.members : workspace.members.slice(1);
  const chosen = new Set(selectors.every(({ excludes }) => excludes) ? all : []);
  const excluded = new Set<Member>();
  const unmatched: Selector[] = [];
  for (const selector of selectors) {
    const { matched, onlyTests } = await match(workspace, selector, cwd);
    if (matched.length === 0 && !selector.commit) unmatched.push(selector);
    for (const member of [
      ...widen(workspace, matched, selector),
      ...widen(workspace, onlyTests, { ...selector, withDependents: false }),
    ])
      (selector.excludes ? excluded : chosen).add(member);
  }
  for (const { text, name, excludes } of unmatched) {
    const cause = `No package matches the filter "${text}".`;
    const hint = name
      ? suggestMember(workspace, name)
      : "Name a package's own folder, or a glob such as './packages/*'.";
    if (chosen.size === 0 && !excludes)
      throw new SuperRepoError(cause, { code: 'NOT_FOUND', hint });
    warnings.push(`${cause} ${hint}`);
  }
  return {
    members: workspace.members.filter((member) => chosen.has(member) && !excluded.has(member)),
    warnings,
    followsChanges: selectors.some(({ commit }) => commit),
  };
}

function parseSelector(text: string, warn: (warning: string) => void): Selector {
  const [, excludes, before, core = '', after] =
    /^(!)?(\.\.\.\^?)?(.*?)(\^?\.\.\.)?$/s.exec(text) ?? [];
  const isFolder = /^\.\.?([\\/]|$)/.test(core);
  if (isFolder && (before || after))
    warn(
      `In the filter "${text}", the dots are ignored, as in pnpm. Write '${before ?? ''}{${core}}${after ?? ''}'.`,
    );
  const [, name, folder, commit] = isFolder
    ? [core, undefined, core]
    : (/^([^{}[\]]+)?(?:\{([^}]+)\})?(?:\[([^\]]+)\])?$/.exec(core) ?? []);
  if (!(name || folder || commit))
    throw new UsageError(`Cannot read the filter "${text}".`, {
      hint: "Write a name, ./folder, name..., ...name, '!name' or '[commit]'.",
    });
  return {
    text,
    excludes: excludes !== undefined,
    withDependents: !isFolder && before !== undefined,
    withDependencies: !isFolder && after !== undefined,
    withoutSelf: `${before}${after}`.includes('^'),
    name,
    folder,
    commit,
  };
}

async function match(
  workspace: Workspace,
  { name, folder, commit }: Selector,
  cwd: string,
): Promise<{ matched: Member[]; onlyTests: Member[] }> {
  const place = folder && resolve(cwd, folder);
  let found = { matched: workspace.members, onlyTests: [] as Member[] };
  if (commit)
    found = await (await import('./changed')).changedMembers(
      workspace,
      commit,
      place || workspace.root,
    );
  else if (place) found.matched = inFolder(workspace, place);
  return name
    ? { matched: named(found.matched, name), onlyTests: named(found.onlyTests, name) }
    : found;
}

function inFolder({ root, members }: Workspace, pattern: string): Member[] {
  const { isMatch } = require('picomatch') as typeof import('picomatch');
  // The root's own path is left out, as it may hold characters that mean something in a glob.
  const spell = (path: string): string =>
    `root/${relative(root, path).replaceAll('\\', '/')}`.replace(/\/$/, '');
  return members.filter(({ folder }) => isMatch(spell(folder), spell(pattern)));
}

/** `*` matches any text. A scope may be left out, if only one package then matches. */
function named(members: readonly Member[], pattern: string): Member[] {
  const matching = (glob: string): Member[] => {
    const source = glob.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*');
    const expression = new RegExp(`^${source}$`);
    return members.filter(({ name }) => name !== '' && expression.test(name));
  };
  const found = matching(pattern);
  if (found.length > 0 || /^@|\//.test(pattern)) return found;
  const scoped = matching(`@*/${pattern}`);
  return scoped.length === 1 ? scoped : [];
}

/** Adds what the dots of a selector ask for. */
function widen(
  { members }: Workspace,
  matched: readonly Member[],
  { withDependencies, withDependents, withoutSelf }: Selector,
): Member[] {
  if (!withDependencies && !withDependents) return [...matched];
  const dependents = withDependents
    ? reachedFrom(matched, (member) => members.filter(({ needs }) => needs.get(member)?.isFollowed))
    : [];
  return [
    ...(withoutSelf ? [] : matched),
    ...dependents,
    ...(withDependencies ? reachedFrom([...matched, ...dependents], followed) : []),
  ];
}

function followed({ needs }: Member): Member[] {
  return [...needs].flatMap(([member, { isFollowed }]) => (isFollowed ? member : []));
}
