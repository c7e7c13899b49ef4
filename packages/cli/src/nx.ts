export * from '@super-repo/rune/nx';
