import { SuperRepoError } from '@super-repo/core/errors';
import type { Captured } from '@super-repo/core/process';
import {
  allWords,
  changedSince,
  describeChanged,
  type Git,
  hasFailedHook,
  IN_ENGLISH,
  listSome,
  NAMES,
  readStatus,
  takeFingerprint,
  watchHooks,
} from '@super-repo/git';
import { Backup } from '@super-repo/git/checkout';
import { UNHIDE } from '../checkout';
import { findFileInTheWay } from './in-the-way';
import { keepHiddenEdits, putBack } from './put-back';

/** A git command that moves HEAD and rewrites files. */
export interface Move {
  args: readonly string[];
  /** The commit whose files git checks out. */
  target: string;
  /** For a rebase, the range of commits that git then applies. */
  replays?: string;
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
  const before = await takeFingerprint(git);
  const paths = await pathsOf(git, before.commit, move);
  await refuseOverwriting(git, paths, before.hidden);
  const backup = await Backup.take(git, before, move.target, paths);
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

/** Lists the paths that git may write or delete. `head` is null in a repo with no commit. */
export async function pathsOf(
  git: Git,
  head: string | null,
  { target, replays }: Pick<Move, 'target' | 'replays'>,
): Promise<string[]> {
  const checkedOut = await git.list(
    head
      ? ['diff-tree', '-r', ...NAMES, head, target]
      : ['ls-tree', '-r', '-z', '--name-only', target],
  );
  const replayed = replays
    ? await git.list(['log', '--root', '--format=', '--no-show-signature', ...NAMES, replays, '--'])
    : [];
  return [...new Set([...checkedOut, ...replayed])];
}

/** Throws if writing these paths would destroy something that git does not always protect. */
export async function refuseOverwriting(
  git: Git,
  paths: readonly string[],
  hidden: readonly string[],
): Promise<void> {
  const written = new Set(paths);
  const edited = hidden.filter((path) => written.has(path));
  if (edited.length > 0)
    throw new SuperRepoError(`git would overwrite your hidden edit to ${listSome(edited)}`, {
      code: 'WOULD_LOSE_WORK',
      hint: UNHIDE,
    });
  const inTheWay = await findFileInTheWay(git, paths);
  if (inTheWay)
    throw new SuperRepoError(`git would overwrite your ${inTheWay}`, {
      code: 'WOULD_LOSE_WORK',
      hint: 'Move that file first.',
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
