import { basename } from 'node:path';
import { displayPath, isDirectory } from '@super-repo/core/files';
import { findProgram, isExecutable, quoteWords } from '@super-repo/core/process';
import { readHead, resolveCommand, runnerOf, scriptAt } from '../project/folders/resolve';

import { type FolderFile, listFiles } from '../project/folders/scan';
import type { Problem } from './problem';

interface Setting {
  dirs: readonly string[];
  /** Names of built-in commands. A script whose first word is one of them cannot be run. */
  reserved: readonly string[];
  allowBinaries: boolean;
}

export function checkFolders(setting: Setting): Problem[] {
  const missing = setting.dirs.filter((dir) => !isDirectory(dir));
  return [
    ...missing.map(
      (dir): Problem => ({
        level: 'error',
        place: displayPath(dir),
        problem: 'the folder does not exist',
        fix: 'Create it, or correct its path.',
      }),
    ),
    ...listFiles(setting.dirs).flatMap((entry) => checkFile(entry, setting)),
  ];
}

function checkFile(
  { dir, file, words }: FolderFile,
  { dirs, reserved, allowBinaries }: Setting,
): Problem[] {
  const place = displayPath(file);
  const problems: Problem[] = [];
  const add = (level: Problem['level'], problem: string, fix: string): number =>
    problems.push({ level, place, problem, fix });
  const head = readHead(file);
  const runner = runnerOf(file);
  const isBinary = head.includes('\0');
  const chmod = `Run: ${quoteWords(['chmod', '+x', place])}`;
  const addShebang = `Start it with a line such as #!/usr/bin/env ${runner?.join(' ') || 'bash'}`;
  if (!runner) {
    // README, Makefile and data.json are not meant as commands.
    if (!/^[^A-Z.][^.]*$/.test(basename(file))) return [];
    if (isBinary) add('error', 'a native executable needs the run bit', chmod);
    else
      add(
        'error',
        head.startsWith('\ufeff#!')
          ? 'a byte order mark hides its shebang'
          : 'it has no shebang or extension, so it is no command',
        addShebang,
      );
    return problems;
  }
  if (runner.length === 0 && !isBinary) add('error', 'it has no shebang', addShebang);
  else if (runner.length === 0 && !allowBinaries)
    add('warning', 'it is a native executable, and will not run', 'Pass --allow-binaries.');
  else if (runner.length > 0) {
    if (!head.startsWith('#!'))
      add('warning', 'it has no shebang, so it cannot be run directly', addShebang);
    if (!isExecutable(file))
      add('warning', 'it has no run bit, so it cannot be run directly', chmod);
    const program = interpreterOf(runner);
    if (!findProgram(program))
      add('error', `its interpreter ${program} is not installed`, 'Install it, or put it on PATH.');
    if (head.includes('\r\n'))
      add(
        /sh$/.test(program) ? 'error' : 'warning',
        'it has CRLF line ends',
        'Save it with LF line ends.',
      );
  }
  const sibling = scriptAt(dir, words);
  const winner = resolveCommand(dirs, words);
  if (reserved.includes(words[0] ?? ''))
    add('error', `the reserved word "${words[0]}" hides it`, 'Rename it.');
  else if (sibling && sibling.file !== file)
    add('error', `${basename(sibling.file)} has the same name, and wins`, 'Rename or remove one.');
  else if (winner && winner.file !== file)
    add(
      'warning',
      `it is shadowed by ${displayPath(winner.file)}`,
      'Rename one, or change the order of the folders.',
    );
  return problems;
}

function interpreterOf([program = '', argument = '']: readonly string[]): string {
  if (basename(program) !== 'env') return program;
  // Without -S, env takes all that follows as one program's name.
  return argument.startsWith('-S')
    ? (argument
        .slice(2)
        .trim()
        .split(/\s+/)
        .find((word) => !/^-|=/.test(word)) ?? program)
    : argument;
}
