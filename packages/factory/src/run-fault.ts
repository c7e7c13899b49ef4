import { SuperRepoError } from '@super-repo/core/errors';

/** An error that is no fault of the item. It ends the run, and does not count as an attempt. */
export class RunFault extends SuperRepoError {}
