export type {
  ContentBlock,
  MessageParam,
  ToolResultBlockParam,
} from '@anthropic-ai/sdk/resources/messages';
export { withClaude } from './attended';
export {
  addUsage,
  Claude,
  chooseModel,
  describeUsage,
  hasKey,
  KEY_VARIABLES,
  toJsonSchema,
  totalTokens,
  type Usage,
} from './client';
export { ClaudeError, missingKey } from './errors';
export { clip, scrub } from './privacy';
