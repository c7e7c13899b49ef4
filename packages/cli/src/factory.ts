export * from '@super-repo/factory';
