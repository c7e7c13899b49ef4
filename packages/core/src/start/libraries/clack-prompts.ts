export { TextPrompt } from '@clack/core';
export * from '@clack/prompts';
