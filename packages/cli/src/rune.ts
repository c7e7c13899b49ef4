export * from '@super-repo/rune';
