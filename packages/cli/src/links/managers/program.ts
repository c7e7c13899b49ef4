import { keepLinksIn } from '@super-repo/core/packages';
import { runChecked, type ToolCall } from '@super-repo/core/tools';
import { gitEnvironment } from '@super-repo/git';
import type { Repo } from '../../stack/stack';

export interface ProgramCall extends ToolCall {
  repo: Repo;
}

/** Runs a package manager or a build, and gives its stdout. A failure throws. */
export type RunProgram = (call: ProgramCall) => Promise<string>;

/** Set for all that an install starts, so that a `postinstall` which calls super does not loop. */
const INSTALLING = 'SUPER_INSTALLING';

export function isInsideInstall(root: string): boolean {
  return process.env[INSTALLING] === root;
}

/** Runs programs for the stack at `root`. Their output is shown only if they fail. */
export function quietRunner(root: string, signal: AbortSignal | undefined): RunProgram {
  return (call) => {
    const env = {
      ...keepLinksIn(call.repo.path),
      ...keepLinksIn(call.cwd),
      ...stackVariables(root, call.repo),
      ...call.env,
    };
    return runChecked({ ...call, env }, { env: gitEnvironment(), signal });
  };
}

/** The variables that an install or a build in a stack's repo gets. */
export function stackVariables(root: string, { name }: Repo): NodeJS.ProcessEnv {
  return { SUPER_REPO: name, SUPER_ROOT: root, [INSTALLING]: root };
}
