import { readdirSync } from 'node:fs';
import { basename, dirname, extname, join, relative } from 'node:path';
import { findPackageJson } from '@super-repo/core/config';
import { isDirectory, isFile, tableAt } from '@super-repo/core/files';
import { quoteWords } from '@super-repo/core/process';
import { commandsIn, commitMsgOf, lefthookJobsIn } from './hook-files';
import { replaceCommitlint, runsCommitlint } from './hook-script';

/** A tool that writes the repo's hooks, and would overwrite or bypass one of ours. */
export interface HookManager {
  name: string;
  /** The user's file that says what runs. */
  file: string;
  /** What the file runs for a commit message. Each entry runs in a shell of its own. */
  scripts: string[];
  /** The file is a shell script. */
  isScript?: boolean;
  /** The shell ends at the first command that fails. */
  stopsOnError?: boolean;
  /** What stands for the message's file. Default: `$1`. */
  argument?: string;
  /** What to add. `call` is the shell command, up to the path of the message file. */
  advise(call: string): Advice;
  /** The command that makes git use the file. */
  activate: string;
  /** Whether the commands in git's own hook show that it has been run. */
  isActive(hook: string): boolean;
  /** What else to do after the file has changed. */
  afterEdit?: string | undefined;
}

interface Advice {
  lines: string[];
  /** Phrases that say where in the file the lines go. */
  where: (string | false)[];
}

const FOR_COMMITLINT = "in place of commitlint's line";

interface Place {
  /** The path at which git looks for the hook. */
  hook: string;
  top: string;
  cwd: string;
}

export async function findHookManager(place: Place): Promise<HookManager | undefined> {
  return (await husky(place)) ?? (await lefthook(place)) ?? (await simpleGitHooks(place));
}

async function husky({ hook, top, cwd }: Place): Promise<HookManager | undefined> {
  const hooks = dirname(hook);
  const described = (folder: string, start: string[] = []): HookManager => {
    const file = join(folder, 'commit-msg');
    const script = commandsIn(file);
    return {
      name: 'husky',
      file,
      scripts: [script],
      isScript: true,
      stopsOnError: true,
      advise: (call) =>
        script.trim() && !runsCommitlint(script)
          ? { lines: [`${call} "$1" || exit`], where: ['before its other commands'] }
          : {
              lines: [...start, `${call} "$1"`],
              where: [runsCommitlint(script) && FOR_COMMITLINT],
            },
      activate: 'npx husky',
      isActive: (hook) => hook.trim() !== '',
    };
  };
  // Since version 9, git runs husky's scripts in `_`, and those run the user's in the folder above.
  if (basename(hooks) === '_' && isFile(join(hooks, 'h'))) return described(dirname(hooks));
  // Before that, git ran the user's scripts itself.
  if (isFile(join(hooks, '_', 'husky.sh')))
    return isFile(hook)
      ? { ...described(hooks), stopsOnError: false }
      : {
          ...described(hooks, ['#!/bin/sh']),
          afterEdit: 'Then make the file executable, with chmod +x.',
        };
  // A fresh clone has only the user's scripts. `_` alone is what a removed husky leaves behind.
  const folder = [cwd, top]
    .map((each) => join(each, '.husky'))
    .find((each) => isDirectory(each) && readdirSync(each).join() !== '_');
  if (!folder) return undefined;
  // husky can be set up only from the top folder.
  const bin = join(relative(top, dirname(folder)), 'node_modules', '.bin', 'husky');
  const range = tableAt((await findPackageJson(dirname(folder)))?.data, 'devDependencies').husky;
  const install = /^\D*[5-8]\b/.test(String(range)) ? ['install'] : [];
  const activate =
    cwd === top
      ? ['npx husky', ...install].join(' ')
      : `(cd ${quoteWords([relative(cwd, top)])} && ${quoteWords([bin, ...install, relative(top, folder)])})`;
  return {
    ...described(folder),
    activate,
    isActive: (hook) => hook.includes('husky'),
    afterEdit: `Then run: ${activate}`,
  };
}

async function lefthook({ top }: Place): Promise<HookManager | undefined> {
  const file = ['yml', 'yaml', 'json', 'jsonc', 'toml']
    .flatMap((extension) =>
      ['lefthook', '.lefthook', '.config/lefthook'].map((stem) =>
        join(top, `${stem}.${extension}`),
      ),
    )
    .find(isFile);
  if (!file) return undefined;
  const hasSection = commandsIn(file).includes('commit-msg');
  const lines = (call: string): string[] => {
    const command = `${call} "{1}"`;
    const quoted = JSON.stringify(command);
    if (extname(file) === '.toml') return ['[commit-msg.commands.czar]', `run = ${quoted}`];
    if (extname(file).startsWith('.json'))
      return [`"commit-msg": { "commands": { "czar": { "run": ${quoted} } } }`];
    const run = /^[\w./][\w ./-]*$/.test(call) ? command : quoted;
    return ['commit-msg:', '  commands:', '    czar:', `      run: ${run}`];
  };
  const activate = 'npx lefthook install';
  const scripts = await lefthookJobsIn(file);
  const where = [
    hasSection && 'as part of the commit-msg section that it has',
    scripts.some(runsCommitlint) && FOR_COMMITLINT,
  ];
  return {
    name: 'lefthook',
    file,
    scripts,
    argument: '{1}',
    advise: (call) => ({ lines: lines(call), where }),
    activate,
    isActive: (hook) => hook.includes('lefthook'),
    afterEdit: `Then run: ${activate}`,
  };
}

async function simpleGitHooks({ top, cwd }: Place): Promise<HookManager | undefined> {
  const name = 'simple-git-hooks';
  for (const folder of new Set([cwd, top])) {
    const manifest = await findPackageJson(folder);
    const root = manifest ? dirname(manifest.path) : folder;
    const field = manifest?.data[name];
    const named = (...extensions: string[]): string[] =>
      ['.', ''].flatMap((dot) => extensions.map((each) => join(root, `${dot}${name}.${each}`)));
    // The field may also hold the path of another file.
    const own =
      [...named('cjs', 'js', 'mjs'), ...named('json')].find(isFile) ??
      (typeof field === 'string' ? join(root, field) : undefined);
    const file = own ?? (field ? manifest?.path : undefined);
    if (!file) continue;
    const command = await commitMsgOf(own ?? field);
    // A second key of the same name would replace the command that is there.
    const isTaken = command !== '' && !runsCommitlint(command);
    const where = [
      !own && `under "${name}"`,
      isTaken && 'at the start of its "commit-msg" command',
      runsCommitlint(command) && FOR_COMMITLINT,
    ];
    const line = (czar: string): string =>
      isTaken
        ? JSON.stringify(`${czar} || exit;`).slice(1, -1)
        : `"commit-msg": ${JSON.stringify(replaceCommitlint(command, czar) || czar)}`;
    return {
      name,
      file,
      scripts: [command],
      advise: (call) => ({ lines: [line(`${call} "$1"`)], where }),
      activate: `npx ${name}`,
      // It copies the command into the hook, so an edit counts only once it has run again.
      isActive: (hook) => hook.includes(command),
      afterEdit: `Then run: npx ${name}`,
    };
  }
  return undefined;
}
