import { print, printJson } from '@super-repo/core/terminal';
import { describePlan } from '../../explain/describe';
import { drawMermaid, drawTree } from '../../explain/draw';
import type { Prepared } from '../../run/execute';
import type { Options } from '../options';

export function showPlan(prepared: Prepared, { json, graph, graphFormat }: Options): number {
  const plan = describePlan(prepared.plan, prepared);
  if (json) printJson(plan);
  else print(graphFormat === 'mermaid' ? drawMermaid(plan) : drawTree(plan, !graph));
  return 0;
}
