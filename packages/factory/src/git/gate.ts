import { loadPassedOver } from '@super-repo/czar/cli';
import type { GateRules } from '@super-repo/git';
import type { FactoryRepo } from '../factory';

/** What to pass over is read in the user's checkout, because the agent can edit the worktree's. */
export function gateRulesOf({ path, branch, allowSensitive = [] }: FactoryRepo): GateRules {
  return {
    hasNoOverride: true,
    base: branch,
    passedOver: async () => [...allowSensitive, ...(await loadPassedOver(path))],
  };
}
