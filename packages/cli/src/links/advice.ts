import { SuperRepoError } from '@super-repo/core/errors';

/** What a package manager prints when a setting is in the way of a link, and what to do. */
const CAUSES: [RegExp, string][] = [
  [/EOVERRIDE/, 'In "overrides", write "$NAME" in place of the sibling\'s version.'],
  [/ERR_PNPM_(PATCH_|UNUSED_PATCH)/, 'Take the sibling out of "patchedDependencies".'],
  [
    /127\.0\.0\.1:\d+\/\w+\.tgz/,
    'A member\'s range does not fit a sibling, so npm must fetch that from 127.0.0.1. Widen the range, or turn off "offline" and "allow-remote".',
  ],
];

/** Adds what the user can do to the failure of an install that was to link. */
export function withAdvice(error: unknown, isLinked: boolean): unknown {
  // The factory knows its own failures by their classes, so those pass unchanged.
  if (!(error instanceof SuperRepoError) || error.constructor !== SuperRepoError) return error;
  const cause = error.hint ?? CAUSES.find(([sign]) => sign.test(error.message))?.[1];
  const back = `To go back to the lockfile, run "super ${isLinked ? 'unlink' : 'install'}".`;
  // The checks that come before an install have their own hints, and have changed nothing.
  return error.hint && !isLinked
    ? error
    : new SuperRepoError(error.message, { hint: [cause, back].filter(Boolean).join(' ') });
}
