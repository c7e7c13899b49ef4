import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { link, packageFolder } from '../repo';

const load = async (name: string, file: string) =>
  (await import(pathToFileURL(join(packageFolder(`@commitlint/${name}`), file)).href)).default;

export const COMMITLINT = join(packageFolder('@commitlint/cli'), 'cli.js');

/** Gives a box the real presets. They are copies, because commitlint changes those that it loads. */
export function installPresets(box, folder = '.') {
  for (const name of ['@commitlint/config-conventional', '@commitlint/config-angular']) {
    const [real, copy] = [packageFolder(name), join(folder, 'node_modules', name)];
    cpSync(real, box.path(copy), { recursive: true });
    rmSync(box.path(join(copy, 'node_modules')), { recursive: true, force: true });
    link(box, join(real, '..', '..'), join(copy, 'node_modules'));
  }
}

/** The real commitlint under the config in `cwd`, called as its command calls it. */
export async function commitlintIn(cwd: string) {
  const [loadConfig, lint] = [await load('load', 'lib/load.js'), await load('lint', 'lib/lint.js')];
  const { rules, parserPreset, plugins, ignores, defaultIgnores } = await loadConfig({}, { cwd });
  const given = parserPreset?.parserOpts;
  const parserOpts = typeof given === 'object' ? given : {};
  return {
    rules,
    async verdict(message: string) {
      const result = await lint(message, rules, { parserOpts, plugins, ignores, defaultIgnores });
      return verdictOf(result);
    },
  };
}

/** Either tool's result: whether the message passes, and the rules broken at each level. */
export function verdictOf({ valid, errors, warnings }) {
  const names = (findings) => findings.map(({ name, rule }) => name ?? rule).sort();
  return { valid, errors: names(errors), warnings: names(warnings) };
}
