import type { Project } from '../project';
import { NotLoaded, type OtherPackages, type Refusal, type ScriptHome } from '../table';
import type { MemberOptions } from './load-member';
import type { Packages } from './packages';

const NO_WORKSPACE = {
  cause: 'There is no such script, and no workspace with other packages.',
  fix: 'List the packages in pnpm-workspace.yaml, or under "workspaces" in package.json.',
};

/** The other packages of a project's workspace. Nothing is read until a script names one. */
export class Neighbours implements OtherPackages {
  /** Set once a script has named another package. */
  packages: Packages | undefined = undefined;
  private hasSearched = false;

  constructor(
    private readonly home: Project,
    private readonly options: MemberOptions = {},
  ) {}

  upstreamOf(from: ScriptHome): ScriptHome[] | Refusal {
    return this.opened()?.upstreamOf(from) ?? NO_WORKSPACE;
  }

  named(word: string): ScriptHome | Refusal {
    return this.opened()?.named(word) ?? NO_WORKSPACE;
  }

  private opened(): Packages | undefined {
    if (this.hasSearched) return this.packages;
    throw new NotLoaded(async () => {
      const workspace = await (await import('./workspace')).workspaceOf(this.home.root);
      const { Packages } = await import('./packages');
      this.packages = workspace && new Packages(workspace, this.options, this.home);
      this.hasSearched = true;
    });
  }
}
