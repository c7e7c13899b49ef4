export { MultiLinePrompt, TextPrompt, wrapTextWithPrefix } from '@clack/core';
export * from '@clack/prompts';
