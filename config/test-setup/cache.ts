import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes the cache that all sandboxes of a run share. Gives the function that removes it. */
export default function setup(): () => void {
  const folder = mkdtempSync(join(tmpdir(), 'sandbox-cache-'));
  process.env.SANDBOX_CACHE = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
