import { readFileSync } from 'node:fs';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath, hasBom, isFile, readNames } from '@super-repo/core/files';
import { isExecutable, quoteWords } from '@super-repo/core/process';
import { commandsIn } from './hook-files';
import type { HookManager } from './hook-managers';
import {
  CZAR_LINE,
  findEarlyEnd,
  heedsCzar,
  isShell,
  lacksMessage,
  withoutComments,
} from './hook-script';

const ADD_DEPENDENCY = 'Add @super-repo/cli to devDependencies';

/** Throws what the user must do, unless the manager runs czar already. */
export function checkManaged(manager: HookManager, hook: string, call: string): void {
  const { name, afterEdit, isScript } = manager;
  const file = displayPath(manager.file);
  const isGlobal = call.startsWith('czar ');
  const script = manager.scripts.find((each) => CZAR_LINE.test(each));
  if (!script) {
    const { where, lines } = manager.advise(call);
    throw new SuperRepoError(`${name} manages the hooks of this repo, so czar installed none.`, {
      code: 'HOOK_NOT_SET_UP',
      hint: [
        `${[`Add this to ${file}`, ...where].filter(Boolean).join(', ')}:`,
        ...lines.map((line) => `  ${line}`),
        afterEdit,
        isGlobal &&
          `This hook needs a global czar on every machine. ${ADD_DEPENDENCY}, and run "czar hook install" again for one that does not.`,
      ]
        .filter(Boolean)
        .join('\n'),
    });
  }
  if (isScript) checkEncoding(manager.file);
  checkScript(manager.file, isScript ? readNames(manager.file) : script, manager);
  if (isGlobal && script.includes('node_modules/.bin/czar'))
    throw new SuperRepoError(`${file} calls the project's czar, which is not installed here.`, {
      code: 'HOOK_NOT_SET_UP',
      hint: `${ADD_DEPENDENCY}, and install. If a subfolder has it, run this command there.`,
    });
  if (!manager.isActive(commandsIn(hook)))
    throw new SuperRepoError(`${file} names czar, but ${name} has not set up git's hook yet.`, {
      code: 'HOOK_NOT_SET_UP',
      hint: `Run: ${manager.activate}`,
    });
  checkExecutable(hook);
}

/** Throws what the user must do, unless their own hook runs czar already. */
export function checkForeign(hook: string, call: string): void {
  const script = isFile(hook) ? readNames(hook) : '';
  if (!CZAR_LINE.test(withoutComments(script)))
    throw new SuperRepoError(`${displayPath(hook)} is another tool's hook, and was left alone.`, {
      code: 'HOOK_NOT_SET_UP',
      hint: isShell(script)
        ? `Add this line before its other commands: ${call} "$1" || exit`
        : `It is not a shell script. Have it run "${call} PATH" with its first argument as PATH, and fail if that fails.`,
    });
  checkEncoding(hook);
  checkScript(hook, script, {});
  checkExecutable(hook);
}

/** Throws unless a script, which `file` holds, gets to czar and fails when czar does. */
function checkScript(
  file: string,
  script: string,
  { argument = '$1', stopsOnError = false }: Pick<HookManager, 'argument' | 'stopsOnError'>,
): void {
  if (!isShell(script)) return;
  const place = displayPath(file);
  const end = findEarlyEnd(script);
  if (end)
    throw new SuperRepoError(`${place} never gets to czar, as it ends at: ${end}`, {
      code: 'HOOK_NOT_SET_UP',
      hint: 'Put czar\'s line before the other commands, and end it with "|| exit".',
    });
  if (lacksMessage(script, argument))
    throw new SuperRepoError(`${place} does not give czar the message's file.`, {
      code: 'HOOK_NOT_SET_UP',
      hint: `In czar's command, write: --file "${argument}"`,
    });
  if (!heedsCzar(script, stopsOnError))
    throw new SuperRepoError(`It seems that ${place} goes on after czar has refused a message.`, {
      code: 'HOOK_NOT_SET_UP',
      hint: 'End czar\'s command with "|| exit", in place of any "|" or "||" that it has.',
    });
}

function checkEncoding(file: string): void {
  const fault = hasBom(readFileSync(file))
    ? 'starts with a byte order mark'
    : /^[^#\n]*\r/m.test(readNames(file)) && 'has Windows line ends';
  if (fault)
    throw new SuperRepoError(`${displayPath(file)} ${fault}, so every commit would fail.`, {
      code: 'HOOK_NOT_SET_UP',
      hint: 'Save it as UTF-8 without a BOM, and with LF line ends.',
    });
}

function checkExecutable(hook: string): void {
  if (!isExecutable(hook))
    throw new SuperRepoError(`git does not run ${displayPath(hook)}, as it is not executable.`, {
      code: 'HOOK_NOT_SET_UP',
      hint: `Run: chmod +x ${quoteWords([displayPath(hook)])}`,
    });
}
