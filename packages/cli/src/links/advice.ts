import { SuperRepoError } from '@super-repo/core/errors';
import { managerErrorCode } from '@super-repo/core/packages';
import { ToolError } from '@super-repo/core/tools';

const UNPATCH = 'Take the sibling out of "patchedDependencies".';

/** The error codes of a package manager when a setting is in the way of a link, and what to do. */
const REMEDIES = new Map([
  ['EOVERRIDE', 'In "overrides", write "$NAME" in place of the sibling\'s version.'],
  ['ERR_PNPM_UNUSED_PATCH', UNPATCH],
  ['ERR_PNPM_PATCH_FAILED', UNPATCH],
  ['ERR_PNPM_PATCH_NOT_APPLIED', UNPATCH],
]);

/** The address at which we offer a sibling's tarball to npm. */
const OWN_TARBALL = /127\.0\.0\.1:\d+\/\w+\.tgz/;

/** Adds what the user can do to the failure of an install that was to link. */
export function withAdvice(error: unknown, isLinked: boolean): unknown {
  if (!(error instanceof SuperRepoError)) return error;
  // The factory knows its own failures by their classes, so those pass unchanged.
  if (error.constructor !== SuperRepoError && !(error instanceof ToolError)) return error;
  // The checks that come before an install have their own hints, and have changed nothing.
  if (error.hint && !isLinked) return error;
  const remedy = error instanceof ToolError ? remedyFor(error) : error.hint;
  const back = `To go back to the lockfile, run "super ${isLinked ? 'unlink' : 'install'}".`;
  const hint = remedy ? `${remedy} ${back}` : back;
  return new SuperRepoError(error.message, { code: error.code, hint });
}

function remedyFor({ output }: ToolError): string | undefined {
  const code = managerErrorCode(output) ?? '';
  if (REMEDIES.has(code) || !OWN_TARBALL.test(output)) return REMEDIES.get(code);
  return 'A member\'s range does not fit a sibling, so npm must fetch that from 127.0.0.1. Widen the range, or turn off "offline" and "allow-remote".';
}
