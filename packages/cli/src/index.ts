export { ConfigError, SuperRepoError } from '@super-repo/core/errors';
export {
  type CommitMessage,
  formatCommitMessage,
  parseCommitMessage,
  validateCommitMessage,
} from '@super-repo/czar';
export { type CommitOptions, type CommitResult, commitStack } from './commit/commit';
export { type PushResult, pushStack } from './commit/push';
export { defineConfig, loadConfig } from './config/load';
export type { RepoConfig, ResolvedSuperConfig, SuperConfig } from './config/types';
export { type PullOptions, type PullResult, pullStack } from './pull/pull';
export { type RunOptions, type RunResult, runInStack } from './run/run';
export { factoryOf } from './stack/factory';
export type { Choice } from './stack/select';
export { type Repo, resolveStack, type Stack } from './stack/stack';
export type { WorkEvent } from './stack/work';
export { type RepoStatus, stackStatus } from './status/status';
export { buildCatalog, type CatalogEntry, readCatalog } from './summary/catalog';
export { type SummaryOptions, type SummaryResult, summarizeStack } from './summary/summarize';
export { writeVault } from './summary/vault';
