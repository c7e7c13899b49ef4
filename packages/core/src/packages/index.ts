export { type Detected, keepLinksIn, managerIn } from './detect';
export { managerErrorCode } from './error-codes';
export { findLinkedTarballs } from './linked';
export {
  installedPart,
  LINKS_STAMP,
  MANAGERS,
  type Manager,
  NODE_MANAGERS,
  type NodeManagerName,
} from './managers';
export { findMembers, readWorkspaceFile, WORKSPACE_FILE, workspaceGlobs } from './workspace';
