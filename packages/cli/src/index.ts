export {
  type CommitMessage,
  formatCommitMessage,
  parseCommitMessage,
  validateCommitMessage,
} from '@super-repo/czar';
