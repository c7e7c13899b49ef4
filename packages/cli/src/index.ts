export { ConfigError, SuperRepoError } from '@super-repo/core/errors';
export {
  type CommitMessage,
  formatCommitMessage,
  parseCommitMessage,
  validateCommitMessage,
} from '@super-repo/czar';
export { commitStack } from './commit/commit';
export { pushStack } from './commit/push';
export type { CommitOptions, CommitResult, PushResult } from './commit/types';
export { defineConfig, loadConfig } from './config/load';
export type { RepoConfig, ResolvedSuperConfig, SuperConfig } from './config/types';
export { factoryOf } from './factory/factory-of';
export { pullStack } from './pull/pull';
export type { PullOptions, PullResult } from './pull/types';
export { type RunOptions, type RunResult, runInStack } from './run/run';
export type { Choice } from './stack/select';
export { type Repo, resolveStack, type Stack } from './stack/stack';
export type { RepoStatus } from './stack/status/row';
export type { WorkEvent } from './stack/work';
export { stackStatus } from './status/status';
export { buildCatalog, readCatalog } from './summary/catalog';
export { type SummaryOptions, type SummaryResult, summarizeStack } from './summary/summarize';
export type { CatalogEntry } from './summary/types';
export { writeVault } from './summary/vault';
