import { dirname, join, relative, resolve } from 'node:path';
import { didYouMean } from '@super-repo/core/errors';
import { exists, isRecord } from '@super-repo/core/files';
import { sortByEdges } from '@super-repo/core/order';
import {
  ALL_LISTS,
  dependenciesOf,
  isOutside,
  type Package,
  readProject,
} from '@super-repo/core/projects';
import { readSettings, settingFiles } from '../manager/settings';
import { ROOT_LABEL } from '../table';
import { findWorkspaceRoot, type WorkspaceRoot } from './root';

/** A package of the workspace, or its root. */
export interface Member {
  /** Empty if its package.json has none. */
  name: string;
  /** Its name, or else its folder if the name is missing or not unique. */
  label: string;
  folder: string;
  /** The members that it depends on. */
  needs: Map<Member, Link>;
}

interface Link {
  isForDev: boolean;
  /** pnpm's filters do not follow `link:`, a catalog, or `workspace:` with a path. */
  isFollowed: boolean;
}

export interface Workspace extends WorkspaceRoot {
  /** The root, and then the packages. */
  members: Member[];
  /** A setting of the package manager, by its key in pnpm-workspace.yaml. */
  setting(key: string): unknown;
}

/** Reads the workspace around `cwd`, if there is one. It evaluates no config. */
export async function readWorkspace(cwd: string): Promise<Workspace | undefined> {
  const found = await findWorkspaceRoot(cwd);
  const project = found && (await readProject(undefined, found.root, found.globs));
  if (!found || !project) return undefined;
  const { root } = found;
  const isPnpm = project.manager === 'pnpm';
  const npmrc = readSettings({
    ...settingFiles(isPnpm ? 'pnpm' : 'npm', root, root),
    workspace: [],
  });
  const setting = (key: string): unknown =>
    project.workspace?.[key] ?? npmrc.get(key.replace(/[A-Z]/g, '-$&').toLowerCase())?.value;

  const byName = new Map<string, Package[]>();
  for (const each of project.packages)
    byName.set(each.name, [...(byName.get(each.name) ?? []), each]);
  const members = new Map<string, Member>([
    [root, { name: '', label: ROOT_LABEL, folder: root, needs: new Map() }],
  ]);
  for (const { name, folder } of project.packages) {
    const isUnique = byName.get(name)?.filter((other) => other.folder !== root).length === 1;
    const label = name && isUnique ? name : folderLabel(root, folder);
    members.set(folder, { name, label, folder, needs: new Map() });
  }
  // pnpm takes a plain version from the registry, unless it is told to link.
  const linksVersions = !isPnpm || /true|deep/.test(String(setting('linkWorkspacePackages')));
  for (const each of project.packages) {
    const from = members.get(each.folder);
    for (const list of ALL_LISTS)
      for (const [name, range] of dependenciesOf(each, list)) {
        const to = members.get(linkedFolder(each, name, range, byName, linksVersions) ?? '');
        if (to && to !== from && !from?.needs.has(to))
          from?.needs.set(to, {
            isForDev: list === 'devDependencies',
            isFollowed:
              !isPnpm || !/^(link:|catalog:|workspace:\.)/.test(writtenRange(each, list, name)),
          });
      }
  }
  return { ...found, members: [...members.values()], setting };
}

/**
 * Like `readWorkspace`. A package that has a workspace of its own still belongs to the outer one.
 */
export async function workspaceOf(folder: string): Promise<Workspace | undefined> {
  const own = await readWorkspace(folder);
  if (own?.root !== folder || exists(join(folder, '.git'))) return own;
  const outer = await readWorkspace(dirname(folder)).catch(() => undefined);
  return outer?.members.some((member) => member.folder === folder) ? outer : own;
}

function writtenRange({ manifest }: Package, list: string, name: string): string {
  const entries = manifest[list];
  return isRecord(entries) ? String(entries[name]) : '';
}

export function folderLabel(root: string, folder: string): string {
  return folder === root ? ROOT_LABEL : `./${relative(root, folder).replaceAll('\\', '/')}`;
}

/** The folder that a dependency would be linked to, if it is not installed from elsewhere. */
function linkedFolder(
  from: Package,
  name: string,
  range: string,
  byName: ReadonlyMap<string, readonly Package[]>,
  linksVersions: boolean,
): string | undefined {
  const path = /^(?:link:|file:|portal:|(?:workspace:)?(?=\.\.?(?:\/|$)))(.*)/.exec(range)?.[1];
  if (path !== undefined) return resolve(from.folder, path);
  const [, protocol, alias = name, wanted = ''] =
    /^(workspace:)?(?:(@?[^@:]+)@)?(.*)/s.exec(range) ?? [];
  const candidates = byName.get(alias) ?? [];
  if (protocol && candidates.length === 1) return candidates[0]?.folder;
  if (!protocol && (!linksVersions || /[:/]/.test(range))) return undefined;
  const fits = ({ version }: Package): boolean =>
    wanted === '*' || wanted.replace(/^[~^]/, '') === version || !isOutside(version, wanted);
  return candidates.find(fits)?.folder ?? (protocol && workspaceFolder(from, wanted));
}

/** Yarn writes `workspace:packages/ui`, a path from the root. */
function workspaceFolder({ project }: Package, path: string): string {
  return join(project.folder, path);
}

/** The member that `ui#build` means. A scope may be left out if no other package has that name. */
export function memberCalled({ members, root }: Workspace, word: string): Member | undefined {
  const exact =
    members.find(({ label, folder }) => label === word || folderLabel(root, folder) === word) ??
    members.find(({ name, folder }) => name === word && folder === root);
  const scoped = members.filter(({ name }) => name.startsWith('@') && name.endsWith(`/${word}`));
  return exact ?? (scoped.length === 1 ? scoped[0] : undefined);
}

export function suggestMember({ members }: Workspace, word: string): string {
  const alike = members.filter(({ name }) => name === word || name.endsWith(`/${word}`));
  if (alike.length > 1) return `Write one of: ${alike.map(({ label }) => label).join(', ')}.`;
  const names = members.flatMap(({ label }) => [label, label.replace(/^@.*\//, '')]);
  return didYouMean(word, names) ?? 'Run "rune -r list" to see the packages.';
}

/** The members that can be reached from `start` in one step or more. */
export function reachedFrom(
  start: Iterable<Member>,
  next: (member: Member) => Iterable<Member> = ({ needs }) => needs.keys(),
): Set<Member> {
  const reached = new Set([...start].flatMap((member) => [...next(member)]));
  for (const member of reached) for (const other of next(member)) reached.add(other);
  return reached;
}

/**
 * Sorts the members so that each comes after those that it waits for. A circle is broken at a
 * development dependency if it has one.
 */
export function orderMembers({ members }: Workspace): {
  sorted: { name: string; dependsOn: string[] }[];
  circles: string[][];
} {
  const edges = members
    .flatMap(({ label, needs }) =>
      [...needs].map(([to, { isForDev }]) => ({ from: label, to: to.label, isForDev })),
    )
    .sort((a, b) => Number(a.isForDev) - Number(b.isForDev));
  const { order, waitsFor, dropped } = sortByEdges(members, ({ label }) => label, edges);
  return {
    sorted: order.map(({ label }) => ({ name: label, dependsOn: waitsFor.get(label) ?? [] })),
    circles: [...dropped.values()],
  };
}
