import { quoteWords } from '@super-repo/core/process';
import { errStyle, plainText, printNote } from '@super-repo/core/terminal';
import type { Project } from '../project/project';
import { countOwnWords } from '../project/proxy';
import { namesEnvFile } from '../run/env/files';
import type { Options } from './options';
import { afterDashes, takeOwnOptions, type Words } from './words';

/**
 * Splits the words of `npm run NAME -- WORDS`. They all go to the script, except `-e NAME` that
 * names an env file, and a `--` before the first of the script's own words.
 */
export function takeProxyWords(argv: readonly string[], project: Project, options: Options): Words {
  const [name = ''] = argv;
  const written = argv.slice(0, 1 + countOwnWords(name, project.packageScripts[name]));
  const { head, tail } = takeOwnOptions(written, options, true);
  const given = argv.slice(written.length);
  const passed: string[] = [];
  const notes: string[] = [];
  let isAfterDashes = written.includes('--', 1);
  /** Whether a `--` came before all of `passed`, so that none of them is a declared argument. */
  let areAllAfter = isAfterDashes;
  for (let index = 0; index < given.length; index++) {
    const word = given[index] ?? '';
    const [flag, attached] = /^(?:-e|--env)$|^--env=(.*)/s.exec(word) ?? [];
    const value = attached ?? given[index + 1];
    const spelt = quoteWords(given.slice(index, index + (attached === undefined ? 2 : 1)));
    if (flag && value && !isAfterDashes && namesEnvFile(value, project)) {
      options.env = [...(options.env ?? []), value];
      notes.push(`rune took ${spelt} as an env file; put another -- first to pass it on`);
      if (attached === undefined) index++;
      continue;
    }
    if (flag)
      notes.push(`${spelt} goes to the script${isAfterDashes ? '' : ', as it names no env file'}`);
    if (word !== '--' || isAfterDashes || passed.length > 0) passed.push(word);
    else areAllAfter = true;
    isAfterDashes ||= word === '--';
  }
  if (notes.length > 0) printNote(errStyle.dim(plainText(notes.join('; ')).replaceAll('\n', ' ')));
  // A proxy for a script folder needs the words to find the script: `npm run dev start`.
  return project.scripts.find(name) || tail.length > 0
    ? {
        head,
        tail: [...tail, ...(areAllAfter && tail.length === 0 ? afterDashes(passed) : passed)],
        viaProxy: true,
      }
    : { head: [...head, ...passed], tail, viaProxy: true };
}
