import { clip, scrub, toJsonSchema } from '@super-repo/core/claude';
import { messageOf, SuperRepoError } from '@super-repo/core/errors';
import { checkShape, nonEmptyText } from '@super-repo/core/schema';
import type { FactorySettings } from '../../factory';
import { RunFault } from '../../run-fault';
import type { ActiveItem } from '../../work/active-item';
import { GaveUp, isMachineFault } from '../../work/faults';
import type { Call } from '../conversation';
import { EDITING } from './editing';
import { READING } from './reading';
import { RUN_CHECKS, SHELL } from './running';
import { type Result, type Tool, tool } from './tool';

export type Tools = ReadonlyMap<string, Tool>;

const ENDING: Record<string, Tool> = {
  finish: tool(
    'ends',
    'Ends the task, once all of it is done. The checks are then run, and the work is shipped if they pass. "summary" becomes the body of the commit and of the pull request: say in a few plain sentences what has changed and why.',
    { summary: nonEmptyText('a few sentences') },
    (active, { summary }) => {
      active.said = active.state.summary = clip(scrub(summary.trim()), 10_000);
      return '';
    },
  ),
  give_up: tool(
    'ends',
    'Ends the task without shipping anything, if it cannot be done in full. "reason" tells the user what is in the way.',
    { reason: nonEmptyText('a few sentences') },
    (_, { reason }) => {
      throw new GaveUp(reason);
    },
  ),
};

export function toolsOf({ shell }: FactorySettings): Tools {
  const tools = { ...READING, ...EDITING, run_checks: RUN_CHECKS, ...(shell && { shell: SHELL }) };
  return new Map(Object.entries({ ...tools, ...ENDING }));
}

export function definitionsOf(
  tools: Tools,
): { name: string; description: string; input_schema: { type: 'object' } }[] {
  return [...tools].map(([name, { description, schema }]) => ({
    name,
    description,
    input_schema: toJsonSchema(schema),
  }));
}

/**
 * Runs one tool call. An error goes back to the model as the result, unless it ends the item or the
 * run.
 */
export async function useTool(active: ActiveItem, tools: Tools, call: Call): Promise<Result> {
  const { name, input } = call;
  try {
    const chosen = tools.get(name);
    const [problem] = chosen ? checkShape(chosen.schema, input ?? {}, name) : [];
    if (!chosen || problem)
      throw new SuperRepoError(problem ?? `There is no tool "${name}".`, {
        code: 'AGENT_CALL_REFUSED',
      });
    const output = await chosen.use(active, (input ?? {}) as never);
    const result = typeof output === 'string' ? { content: output } : output;
    return { ...result, content: scrub(result.content).replace(/^\s*$/, '(nothing)') };
  } catch (error) {
    active.signal.throwIfAborted();
    if (error instanceof GaveUp || error instanceof RunFault || isMachineFault(error)) throw error;
    const content = clip(scrub(messageOf(error)), 2000);
    return { content, failure: content };
  }
}
