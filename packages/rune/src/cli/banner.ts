import { displayPath } from '@super-repo/core/files';
import { errStyle, printNote } from '@super-repo/core/terminal';
import type { Options } from './options';

export function printBanner({ banner, quiet, json }: Options, path: string | undefined): void {
  if (banner === false || quiet || json) return;
  printNote(
    errStyle.bold('rune') + errStyle.dim(` ${VERSION}${path ? ` · ${displayPath(path)}` : ''}`),
  );
}
