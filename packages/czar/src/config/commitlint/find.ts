import { join } from 'node:path';
import { importFile } from '@super-repo/core/config';
import {
  ancestors,
  isDirectory,
  isFile,
  isRecord,
  readNames,
  readText,
} from '@super-repo/core/files';
import { configIn, isCode, readData } from './data';

const named = (stem: string, extensions: string): string[] =>
  extensions.split(' ').map((extension) => `${stem}.${extension}`);

const MANIFESTS = named('package', 'json yaml');
/** In commitlint's order. */
const PLACES = [
  ...MANIFESTS,
  '.commitlintrc',
  ...named('.commitlintrc', 'json yaml yml js cjs mjs'),
  ...named('commitlint.config', 'js cjs mjs'),
  ...named('.commitlintrc', 'ts cts mts'),
  ...named('commitlint.config', 'ts cts mts'),
];
const PLAIN_NAMES = named('config', 'json yaml yml js ts cjs mjs');

/** Looks where commitlint 20 does: upward as far as the home folder, then in the user's settings. */
export async function findCommitlintConfig(cwd: string): Promise<string | undefined> {
  const { path, places = PLACES } = await readSearchSettings(cwd);
  if (path) return path;
  const { HOME, USERPROFILE } = process.env;
  const home = (process.platform === 'win32' ? USERPROFILE : HOME)?.replace(/(?<=.)[/\\]$/, '');
  for (const folder of ancestors(cwd)) {
    const found = await firstConfig(folder, places);
    if (found) return found;
    if (folder === home) break;
  }
  const own = home && settingsFolder(home);
  return own && isDirectory(own) ? firstConfig(own, ['config', ...PLAIN_NAMES]) : undefined;
}

/** An empty file does not count, nor does a manifest without the field. */
async function firstConfig(folder: string, names: readonly string[]): Promise<string | undefined> {
  for (const name of names) {
    const path = join(folder, name);
    if (!isFile(path)) continue;
    if (MANIFESTS.includes(name) && !mentions(path, 'commitlint')) continue;
    if (isCode(path) ? readText(path).trim() : configIn(path, await readData(path))) return path;
  }
  return undefined;
}

/** A manifest that lacks the word is not parsed. It may be another project's, and broken. */
function mentions(path: string, word: string): boolean {
  return readNames(path).includes(word);
}

function settingsFolder(home: string): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'darwin') return join(home, 'Library', 'Preferences', 'commitlint');
  if (process.platform === 'win32')
    return join(APPDATA || join(home, 'AppData', 'Roaming'), 'commitlint', 'Config');
  return join(XDG_CONFIG_HOME || join(home, '.config'), 'commitlint');
}

/**
 * commitlint searches with cosmiconfig. A project can give that more places to look in, and the
 * file that does so can hold the config itself.
 */
async function readSearchSettings(cwd: string): Promise<{ path?: string; places?: string[] }> {
  const inFolder = isDirectory(join(cwd, '.config')) ? PLAIN_NAMES : [];
  for (const name of [...MANIFESTS, ...inFolder.map((each) => join('.config', each))]) {
    const path = join(cwd, name);
    if (!isFile(path) || !mentions(path, 'cosmiconfig')) continue;
    const contents = await (isCode(path) ? importFile(path) : readData(path));
    if (!isRecord(contents) || !isRecord(contents.cosmiconfig)) continue;
    if (contents.commitlint) return { path };
    const { searchPlaces, mergeSearchPlaces = true } = contents.cosmiconfig;
    if (!Array.isArray(searchPlaces)) return {};
    const own = searchPlaces.map((place) => String(place).replace('{name}', 'commitlint'));
    return { places: mergeSearchPlaces ? [...own, ...PLACES] : own };
  }
  return {};
}
