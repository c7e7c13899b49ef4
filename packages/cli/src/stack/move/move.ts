import { SuperRepoError } from '@super-repo/core/errors';
import type { Captured } from '@super-repo/core/process';
import {
  allWords,
  changedSince,
  describeChanged,
  fingerprintOf,
  type Git,
  hasFailedHook,
  IN_ENGLISH,
  readStatus,
  watchHooks,
} from '@super-repo/git';
import { Backup } from '@super-repo/git/checkout';
import {
  type BeforeMove,
  type Destination,
  isStillTrue,
  readBeforeMove,
  refuseOverwriting,
} from './before';
import { keepHiddenEdits, putBack } from './put-back';

/** A git command that moves HEAD and rewrites files. */
export interface Move extends Destination {
  args: readonly string[];
  /** What the plan has read of the checkout. It is read again only if it has changed. */
  planned?: BeforeMove | undefined;
  /** How the error starts if git fails, such as "cannot fast-forward". */
  failure: string;
  hint?: string;
  /** Wraps the call to git, to give it the terminal. */
  around?: (run: (terminal: boolean) => Promise<Captured>) => Promise<Captured>;
}

/** git only warns about a file that it cannot write or delete, and still exits 0. */
const FILE_FAULT =
  /^(unable to (unlink|create|read|write|stat)|invalid object|cannot (create|stat))/;

/** A move that git has made, and that must now be either kept or undone. */
export interface MadeMove {
  /** What git printed, if a hook failed and git went on all the same. */
  failedHook?: Captured | undefined;
  keep(): void;
  /**
   * Gives what the user should be told if all is not as it was. Throws if the repo stays marked.
   */
  undo(): Promise<string | undefined>;
}

/** A move has failed, and all is as it was. `advice` is what the hint says besides that. */
export class NothingMoved extends SuperRepoError {
  constructor(
    message: string,
    readonly advice = '',
  ) {
    super(message, { code: 'CHECKOUT_FAILED', hint: `${describeChanged([])} ${advice}`.trim() });
  }
}

/** Makes a move and keeps it. Gives its `failedHook`. */
export async function moveCheckout(git: Git, move: Move): Promise<Captured | undefined> {
  const made = await makeMove(git, move);
  made.keep();
  return made.failedHook;
}

/**
 * Every checkout, fast-forward and rebase goes through here. If git fails, this puts HEAD, the
 * index and the files back and throws. If it cannot, or we are killed, the backup stays and marks
 * the repo.
 */
export async function makeMove(stoppable: Git, move: Move): Promise<MadeMove> {
  // Ctrl-C does not stop a move: a short wait is better than half a checkout.
  const git = stoppable.unstoppable();
  const read =
    move.planned && (await isStillTrue(git, move.planned))
      ? move.planned
      : await readBeforeMove(git, await readStatus(git), move);
  await refuseOverwriting(git, read);
  const before = fingerprintOf(git, read.status, read.hidden);
  const backup = await Backup.take(git, before, move.target, read.paths);
  const [result, { hooks, gitErrors }] = await watchHooks((env) => {
    const options = {
      env: { ...env, ...IN_ENGLISH },
      onStart: (pid: number) => backup.noteGit(pid),
    };
    const run = (terminal: boolean): Promise<Captured> =>
      git.attempt(move.args, { ...options, terminal });
    return move.around ? move.around(run) : run(false);
  });
  const undo = async (): Promise<string | undefined> => {
    const notes = await putBack(backup);
    const changed = await changedSince(git, before);
    return (
      [...(changed.length > 0 ? [describeChanged(changed)] : []), ...notes].join(' ') || undefined
    );
  };
  const mayBePartial = gitErrors?.some((error) => FILE_FAULT.test(error)) ?? result.stderr !== '';
  if (result.code === 0 && !(mayBePartial && (await backup.findDebris()).length > 0)) {
    await keepHiddenEdits(backup);
    return {
      keep: () => backup.discard(),
      undo,
      failedHook: hasFailedHook(result, hooks) ? result : undefined,
    };
  }
  const message = `${move.failure}: ${await causeOf(git, result)}`;
  const left = await undo().catch((error: Error) => {
    throw notPutBack(message, error);
  });
  if (!left) throw new NothingMoved(message, move.hint);
  throw new SuperRepoError(message, {
    code: 'CHECKOUT_FAILED',
    hint: [left, move.hint].filter(Boolean).join(' '),
  });
}

export function notPutBack(message: string, cause: Error): SuperRepoError {
  const hint = cause instanceof SuperRepoError ? cause.hint : undefined;
  return new SuperRepoError(`${message}\nIt could not be put back: ${cause.message}`, {
    code: 'UNFINISHED',
    hint: hint ?? 'Deal with that, then run "super pull".',
  });
}

async function causeOf(git: Git, result: Captured): Promise<string> {
  const changes = await readStatus(git, 'no').then(
    (status) => status.changes,
    () => [],
  );
  const conflicts = changes.filter(({ staged }) => staged === 'U').map(({ path }) => path);
  return conflicts.length > 0
    ? `conflicts in ${conflicts.join(', ')}`
    : allWords(result).replace(/^(fatal|error): /, '');
}
