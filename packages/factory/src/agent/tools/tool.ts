import { fields } from '@super-repo/core/schema';
import * as z from 'zod/mini';
import type { ActiveItem } from '../../work/active-item';

/** `content` goes to the model. `failure` is set, to a line for the user, if the call has failed. */
export interface Result {
  content: string;
  failure?: string | undefined;
}

/** Plain text stands for a call that has worked. */
type Output = string | Result;

export interface Tool {
  /** `edits` may change the work. `checks` runs commands, and then undoes their changes. */
  effect: 'reads' | 'edits' | 'checks' | 'ends';
  description: string;
  schema: z.ZodMiniType;
  use(active: ActiveItem, input: never): Promise<Output> | Output;
}

/** An unknown key is refused, because ignoring it would not do what the model has asked for. */
export function tool<Shape extends z.core.$ZodLooseShape>(
  effect: Tool['effect'],
  description: string,
  shape: Shape,
  use: (active: ActiveItem, input: z.infer<z.ZodMiniObject<Shape>>) => Promise<Output> | Output,
): Tool {
  return { effect, description, schema: fields(shape), use };
}

export const text = z.string('text');
