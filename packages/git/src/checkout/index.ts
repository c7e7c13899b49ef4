export { Backup } from './backup';
export { ancestorsWithin, entryAt } from './entries';
export { checkoutBackupOf } from './unfinished';
