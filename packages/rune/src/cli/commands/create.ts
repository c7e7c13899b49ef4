import { basename, join, relative, resolve, sep } from 'node:path';
import { SuperRepoError, UsageError } from '@super-repo/core/errors';
import { displayPath, exists, isInside, writeFileAtomic } from '@super-repo/core/files';
import { quoteWords } from '@super-repo/core/process';
import { printText } from '@super-repo/core/terminal';
import { isCommandWord, scriptAt } from '../../project/folders/resolve';
import { EXTENSIONS, runtimeOf } from '../../project/folders/runtimes';

/** Writes a new script into `dir`. `name` is the CLI that will run it, if there is one. */
export function createCommand(
  given: string,
  dir: string,
  name: string | undefined,
  reserved: readonly string[],
): number {
  // `scripts/deploy.sh`, typed from beside the folder, means the same as `deploy.sh`.
  const parts = (
    isInside(dir, resolve(given)) && resolve(given) !== dir ? relative(dir, resolve(given)) : given
  ).split(sep === '/' ? '/' : /[\\/]/);
  if (!parts.every(isCommandWord))
    throw new UsageError(`${given} is hidden, or outside ${displayPath(dir)}.`, {
      hint: 'Give a path inside it, such as dev/start.sh.',
    });
  const file = join(dir, ...parts);
  const runtime = runtimeOf(file);
  if (!runtime && basename(file).includes('.'))
    throw new UsageError(`${given} has no known extension.`, {
      hint: `Use none, or one of: ${EXTENSIONS.join(', ')}.`,
    });
  const words = parts.with(-1, basename(file).replace(/\.\w+$/, ''));
  if (reserved.includes(words[0] ?? ''))
    throw new UsageError(`"${words[0]}" is a reserved word, which would hide the script.`, {
      hint: 'Choose another name.',
    });
  const taken = exists(file) ? file : scriptAt(dir, words)?.file;
  if (taken)
    throw new SuperRepoError(`${displayPath(taken)} exists already, and was left alone.`, {
      code: 'ALREADY_EXISTS',
      hint: 'Edit it, or choose another name.',
    });
  const command = (runtime?.command ?? ['bash']).join(' ');
  const lines = [
    `#!/usr/bin/env ${command.includes(' ') ? '-S ' : ''}${command}`,
    ...(command === 'php' ? ['<?php'] : []),
    `${/node|tsx|php/.test(command) ? '//' : '#'} Say here what ${words.join(' ')} does`,
    ...(command.endsWith('sh') ? ['set -euo pipefail'] : []),
  ];
  writeFileAtomic(file, `${lines.join('\n')}\n`, { mode: 0o755 });
  printText(
    `Created ${displayPath(file)}. ${name ? `Run it with: ${quoteWords([name, ...words])}` : 'Put it in a folder of "scriptDirs" to make it a rune script.'}`,
  );
  return 0;
}
