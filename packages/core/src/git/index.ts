export { commitStaged, IndexBackup } from './commit';
export {
  commonDirOf,
  Git,
  GitError,
  type GitOptions,
  gitDirOf,
  gitEnvironment,
  lastWords,
} from './git';
export { attemptInEach } from './many';
export {
  explainRemoteFault,
  hostOf,
  pushBranch,
  type RemoteFault,
  redact,
  remoteFaultOf,
} from './remote';
export { mustStayPrivate, refuseSensitive } from './sensitive';
export {
  type Change,
  type Operation,
  operationIn,
  parseStatus,
  readStatus,
  STATUS_ARGS,
  type Status,
} from './status';
export {
  hasSubmodules,
  isPublished,
  type Submodule,
  submodulePointers,
  submodulesOf,
} from './submodules';
