import { resolve } from 'node:path';
import { findConfig } from '@super-repo/core/config';
import { SuperRepoError } from '@super-repo/core/errors';
import { warn } from '@super-repo/core/terminal';
import type { Project } from '../project/project';
import { filterMembers } from '../project/workspace/filter';
import type { MemberOptions } from '../project/workspace/load-member';
import { Packages } from '../project/workspace/packages';
import { type Member, readWorkspace } from '../project/workspace/workspace';
import type { Options } from './options';

/** The packages that `-r` and `--filter` select. */
export interface Selected {
  packages: Packages;
  members: Member[];
  /** True if the choice depends on what has changed. */
  followsChanges: boolean;
}

interface Purpose extends Pick<MemberOptions, 'wanted' | 'files'> {
  /** A run leaves out the root, unless a filter or a setting asks for it. */
  isRun?: boolean;
  /** Print no warnings, as when only looking for a name. */
  isSilent?: boolean;
}

export async function selectMembers(
  { config, filter = [], npm }: Options,
  { isRun, isSilent, ...loading }: Purpose = {},
): Promise<Selected> {
  const cwd = process.cwd();
  const workspace = await readWorkspace(cwd);
  if (!workspace)
    throw new SuperRepoError(`There is no workspace in or above ${cwd}.`, {
      code: 'NOT_FOUND',
      hint: 'List the packages in pnpm-workspace.yaml, or under "workspaces" in package.json.',
    });
  // This reports a missing file once, and not for each package.
  if (config !== undefined) await findConfig({ name: 'rune', cwd, configPath: config });
  const shared = config && resolve(config);
  // A shared config is meant for the packages.
  const withRoot = isRun ? String(workspace.setting('includeWorkspaceRoot')) === 'true' : !shared;
  const { members, warnings, followsChanges } = await filterMembers(
    workspace,
    filter,
    cwd,
    withRoot,
  );
  if (!isSilent) warnings.forEach(warn);
  const packages = new Packages(workspace, { ...loading, shared, overrides: Boolean(shared), npm });
  return { packages, members, followsChanges };
}

/** Loads the selected packages. */
export async function loadMembers(options: Options, purpose?: Purpose): Promise<Project[]> {
  const { packages, members } = await selectMembers(options, purpose);
  return packages.load(members);
}
