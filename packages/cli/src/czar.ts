export * from '@super-repo/czar';
