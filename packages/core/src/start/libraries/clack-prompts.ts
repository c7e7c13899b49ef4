export * from '@clack/prompts';
