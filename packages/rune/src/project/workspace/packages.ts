import { ConfigError, SuperRepoError, withHint } from '@super-repo/core/errors';
import { isInside } from '@super-repo/core/files';
import type { Owner } from '@super-repo/core/scheduler';
import { RuneConfigError } from '../../config/error';
import { takeChanges } from '../../config/variables';
import { createOnce } from '../once';
import { type Project, scriptFolder } from '../project';
import { NotLoaded, type OtherPackages, type Refusal, ROOT_LABEL, type ScriptHome } from '../table';
import { loadMember, type MemberOptions } from './load-member';
import {
  folderLabel,
  type Member,
  memberCalled,
  reachedFrom,
  suggestMember,
  type Workspace,
} from './workspace';

/** The packages of a workspace as projects. Each is loaded when it is first needed. */
export class Packages implements OtherPackages {
  private readonly once = createOnce();
  private readonly projects = new Map<Member, Project>();
  private readonly members = new Map<ScriptHome, Member>();
  private readonly byOwner = new Map<Owner, Project>();

  /** `home` is the project that the user is in. Its scripts keep their plain names. */
  constructor(
    readonly workspace: Workspace,
    private readonly options: MemberOptions,
    private readonly home?: Project,
  ) {
    if (!home) return;
    const member = workspace.members.find(({ folder }) => folder === home.root);
    if (member) this.projects.set(member, home);
    const around = member ?? this.memberAround(home.package?.path ?? home.root);
    this.adopt(home, member?.label ?? folderLabel(workspace.root, home.root), '');
    // A config in a package's subfolder has that package's dependencies.
    if (around && (member || around.label !== ROOT_LABEL)) this.members.set(home, around);
  }

  /** Every project that has been loaded. */
  get loaded(): Project[] {
    return [...this.byOwner.values()];
  }

  projectOf(owner: Owner): Project {
    const project = this.byOwner.get(owner);
    if (!project) throw new Error(`The package ${owner.label} has not been loaded.`);
    return project;
  }

  /** The innermost member that holds a path. */
  memberAround(path: string): Member | undefined {
    return this.workspace.members.findLast(({ folder }) => isInside(folder, path));
  }

  /** Loads the members that are not loaded yet. One error names all that cannot be. */
  async load(members: readonly Member[]): Promise<Project[]> {
    const problems = new Map<string, string[]>();
    let cause: unknown;
    for (const member of members.filter((each) => !this.projects.has(each))) {
      try {
        await this.loadOne(member);
      } catch (error) {
        if (!(error instanceof SuperRepoError)) throw error;
        cause ??= error;
        const isList = error instanceof ConfigError && !error.hint;
        for (const problem of isList ? error.problems : [withHint(error)])
          problems.set(problem, [...(problems.get(problem) ?? []), member.label]);
      }
    }
    // A fault in a shared config is the same in every package.
    const lines = [...problems].map(
      ([problem, [first, ...others]]) =>
        `In ${first}${others.length > 0 ? ` and ${others.length} more` : ''}: ${problem}`,
    );
    if (lines.length > 0) throw new RuneConfigError(lines, { cause });
    return members.flatMap((member) => this.projects.get(member) ?? []);
  }

  upstreamOf(from: ScriptHome): ScriptHome[] | Refusal {
    const member = this.members.get(from);
    if (!member)
      return {
        cause: 'This folder is no package of the workspace.',
        fix: 'Add it to the workspace, or name each package, as in "ui#build".',
      };
    const direct = [...member.needs.keys()];
    if (direct.some((each) => !this.projects.has(each)))
      throw new NotLoaded(() => this.load([...reachedFrom([member])]));
    return direct.flatMap((each) => this.projects.get(each) ?? []);
  }

  named(word: string): ScriptHome | Refusal {
    const member = memberCalled(this.workspace, word);
    if (!member)
      return { cause: `There is no package "${word}".`, fix: suggestMember(this.workspace, word) };
    const project = this.projects.get(member);
    if (project) return project;
    throw new NotLoaded(() => this.load([member]));
  }

  private async loadOne(member: Member): Promise<void> {
    const { label, folder } = member;
    const overrides = this.options.overrides && label !== ROOT_LABEL;
    const project = await loadMember(folder, { ...this.options, overrides }, this.once);
    // The scheduler tells tasks apart by name, and the user's own script may be called `ui#build`.
    const isTaken = this.home?.scripts.names().some((name) => name.startsWith(`${label}#`));
    this.adopt(project, label, `${label}${isTaken ? ' ' : ''}#`);
    this.projects.set(member, project);
    this.members.set(project, member);
  }

  private adopt(project: Project, label: string, prefix: string): void {
    project.owner = {
      label,
      prefix,
      root: project.root,
      workspace: this.workspace.root,
      manifest: JSON.stringify(project.package?.data ?? {}),
      folder: scriptFolder(project),
      variables: project.variablesBefore ? takeChanges(project.variablesBefore) : {},
    };
    this.byOwner.set(project.owner, project);
  }
}
