export { baseBranchesOf, isBaseBranch, sharedRemotes } from './base';
export { unfinishedCheckout } from './checkout/unfinished';
export { commitStaged, IndexBackup } from './commit';
export { gitEnvironment, IN_ENGLISH } from './environment';
export {
  changedSince,
  describeChanged,
  type Fingerprint,
  fingerprintOf,
  takeFingerprint,
} from './fingerprint';
export type { GateRules } from './gate/rules';
export { refuseSensitive } from './gate/staging';
export {
  allWords,
  commonDirOf,
  Git,
  GitError,
  type GitOptions,
  gitDirOf,
  lastWords,
} from './git';
export {
  allHiddenEdits,
  describeLeftOut,
  differingFrom,
  hiddenEdits,
  readIndex,
} from './hidden';
export { hasFailedHook, watchHooks } from './hooks';
export { guardHooksPath } from './hooks-path';
export { listSome } from './list-some';
export { attemptInEach } from './many';
export { findMarkedRepos } from './marks';
export { isCommitId, isPinned, pinPatterns, refOfPin } from './pin';
export { askTarget, askWithTags, type Pusher, sourceOf } from './push/ask';
export { type PushPlan, planPush } from './push/plan';
export { recordPruned } from './push/record';
export { explainRewrite, findRewrite } from './push/rewrite';
export { needsMoreThanPush, type Sent, sendPush, sendTags, submodulesToPush } from './push/send';
export { type PushState, pushStateOf } from './push/state';
export {
  commandToForce,
  commandToPush,
  nameOfTarget,
  type PushTarget,
  pushTargetIfAny,
  pushTargetOf,
} from './push/target';
export { type Refs, readRefs } from './refs';
export { shortName } from './refspec';
export {
  callRemote,
  NO_DIALOGS,
  parseDefaultBranch,
  parseRefs,
  type Reach,
  type RemoteCall,
  type RemoteRefs,
  type RemoteResult,
  reasonOf,
  remoteError,
  remoteFaultOf,
} from './remote';
export { openScratchFile } from './scratch';
export { readSettings, readSettingsOfEach, Settings } from './settings';
export { type Shells, withShells } from './shells';
export {
  changesToStage,
  mayLookEmpty,
  NAMES,
  resetPaths,
  stageChanges,
  stagedChanges,
} from './stage';
export {
  type Change,
  type Operation,
  operationIn,
  parseStatus,
  readStatus,
  STATUS_ARGS,
  type Status,
} from './status';
export { refuseStraySubmodules } from './submodule-guard';
export {
  hasSubmodules,
  isPublished,
  type Submodule,
  submodulePointers,
  submodulesOf,
  trackedRepos,
} from './submodules';
export { hostOf, isSameRepo } from './url';
