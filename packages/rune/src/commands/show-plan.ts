import { print, printJson } from '@super-repo/core/terminal';
import { describePlan } from '../plan/describe';
import { drawMermaid, drawTree } from '../plan/draw';
import type { Options } from './options';
import type { Prepared } from './prepare';

export function showPlan(prepared: Prepared, { json, graph, graphFormat }: Options): number {
  const plan = describePlan(prepared.plan, prepared);
  if (json) printJson(plan);
  else print(graphFormat === 'mermaid' ? drawMermaid(plan) : drawTree(plan, !graph));
  return 0;
}
