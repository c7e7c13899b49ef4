import type { GateRules, Git } from '@super-repo/git';
import { loadPassedOver } from '../config/repo';

/** How the gate judges the repo that the user is in. */
export function gateRulesOf(
  { cwd }: Git,
  allowSensitive: boolean | undefined,
  configPath: string | undefined,
): GateRules {
  return { allowSensitive, passedOver: () => loadPassedOver(cwd, configPath) };
}
