// Why a publish has failed. npm and pnpm give an error code. Yarn and bun give none, and only pass
// on the registry's answer.

import { managerErrorCode } from '@super-repo/core/packages';
import type { ToolError } from '@super-repo/core/tools';

/** Whether the registry says that it has this version already. */
export function isVersionTaken({ output }: ToolError): boolean {
  const code = managerErrorCode(output);
  // The public registry answers 403 for this, as it does for a package that is someone else's.
  if (code === undefined || code === 'E403')
    return /cannot publish over|already present/i.test(output);
  return code === 'E409' || code === 'EPUBLISHCONFLICT';
}

export function needsOneTimePassword({ output }: ToolError): boolean {
  const code = managerErrorCode(output);
  if (code === undefined || code === 'E403') return /one-time pass|two.factor/i.test(output);
  return code === 'EOTP';
}

export function lacksLogin(output: string): boolean {
  const code = managerErrorCode(output);
  return code === 'E401' || code === 'ENEEDAUTH';
}
