export type {
  ContentBlock,
  ContentBlockParam,
  Message,
  MessageParam,
} from '@anthropic-ai/sdk/resources/messages';
export { withClaude } from './attended';
export { Claude } from './client';
export { ClaudeError, missingKey, textOf } from './errors';
export { hasKey, withoutKey } from './key';
export { chooseModel, type ModelChoice } from './models';
export { clip, mustStayPrivate, scrub } from './privacy';
export { toJsonSchema } from './schema';
export { addUsage, describeUsage, totalTokens, type Usage, usageOf } from './usage';
