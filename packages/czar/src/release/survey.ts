import { SuperRepoError } from '@super-repo/core/errors';
import type { Package, Project } from '@super-repo/core/projects';
import { mapLimited } from '@super-repo/core/scheduler';
import type { ToolCall } from '@super-repo/core/tools';
import {
  askWithTags,
  type Git,
  type Pusher,
  type PushTarget,
  pushTargetOf,
  type RemoteRefs,
  readSettings,
  readStatus,
  type Status,
} from '@super-repo/git';
import { loadReleaseSettings, type ReleaseSettings } from '../config/release';
import { type History, readHistory } from '../history/history';
import { buildCalls } from '../npm/calls';
import type { Listing } from '../npm/clients/client';
import { publicPackages, readOwnProject } from '../npm/packages';
import { Registry } from '../npm/registry';
import type { Host, Member } from './types';

const LOOKUPS_AT_ONCE = 4;

/** Where the branch is pushed, and what each URL there holds. */
export interface Remote {
  target: PushTarget;
  copies: RemoteRefs[];
  defaultBranch: string | undefined;
}

/**
 * All that a plan needs to know of one repo. The remote and the registry are asked on first use.
 */
export class Survey {
  private remote: Promise<Remote | SuperRepoError> | undefined;
  private listings: Promise<Map<Package, Listing>> | undefined;
  readonly git: Git;
  readonly registry: Registry | undefined;

  private constructor(
    readonly member: Member,
    readonly settings: ReleaseSettings,
    readonly status: Status,
    readonly history: History,
    /** The Node project at the top of the repo, if there is one. */
    readonly project: Project | undefined,
    readonly pusher: Pusher,
    /** The branch that is released. After a kill, another one may be checked out. */
    readonly branch: string | null,
  ) {
    this.git = member.git;
    this.registry = project && new Registry(project, member.git.signal);
  }

  static async of(member: Member, { configPath }: Host, branch?: string): Promise<Survey> {
    const { git } = member;
    const settings = await loadReleaseSettings(git.cwd, configPath);
    const pusher = member.pusher(await readSettings(git));
    const status = await readStatus(git);
    const history = await readHistory(git, settings);
    const project = await readOwnProject(git.cwd);
    return new Survey(member, settings, status, history, project, pusher, branch ?? status.branch);
  }

  /** The commands that build the repo. `project` may be in a temporary checkout. */
  async buildOf(project: Project): Promise<ToolCall[]> {
    return (await this.member.ownBuild?.(project)) ?? buildCalls(project);
  }

  askRemote(): Promise<Remote | SuperRepoError> {
    this.remote ??= askRemote(this.pusher, this.branch);
    return this.remote;
  }

  /** What the registry has of each public package, in the order in which they are published. */
  askRegistry(): Promise<Map<Package, Listing>> {
    const { project, registry } = this;
    this.listings ??=
      project && registry
        ? mapLimited(
            publicPackages(project),
            LOOKUPS_AT_ONCE,
            async (each) => [each, await registry.lookUp(each)] as const,
          ).then((pairs) => new Map(pairs))
        : Promise.resolve(new Map());
    return this.listings;
  }
}

/** Gives the error if the branch has no place to go to, or if that is out of reach. */
export async function askRemote(
  pusher: Pusher,
  branch: string | null,
): Promise<Remote | SuperRepoError> {
  try {
    if (branch === null) throw new SuperRepoError('HEAD is detached', { code: 'DETACHED_HEAD' });
    const target = pushTargetOf(pusher.settings, branch);
    return { target, ...(await askWithTags(pusher, target)) };
  } catch (error) {
    if (error instanceof SuperRepoError) return error;
    throw error;
  }
}

/** The commit that a remote's tag points to, if it has the tag. */
export function commitOfTag(refs: RemoteRefs, tag: string): string | undefined {
  return refs.get(`refs/tags/${tag}^{}`) ?? refs.get(`refs/tags/${tag}`);
}
