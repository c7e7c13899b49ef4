import { type Dirent, readdirSync, realpathSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { redact } from '@super-repo/core/errors';
import { exists, isDirectory } from '@super-repo/core/files';
import { readSettingsOfEach } from '@super-repo/git';
import { spellPath } from '../stack/paths';
import { isLocalPath } from '../stack/stack';
import { nameFor, type RepoEntry } from './entry';

const SCAN_DEPTH = 3;
/** Other multi-repo tools keep clones in places such as src/host/team/repo. */
const DEPTH_WITH_URLS = 6;

interface Scan {
  root: string;
  outputDir: string;
  /** List each checkout by its URL, and look inside checkouts too. */
  urls: boolean;
}

/** Gives a config entry for each checkout in a folder, or a few folders below it. */
export async function scanForRepos(folder: string, scan: Scan): Promise<RepoEntry[]> {
  const { root, outputDir, urls } = scan;
  const places = findCheckouts(folder, scan).sort();
  const settings = urls ? await readSettingsOfEach(places) : [];
  const names = new Set<string>();
  return places.map((place, index) => {
    const base = nameFor(basename(place).replaceAll('\\', '-'));
    let name = base;
    for (let number = 2; names.has(name); number++) name = `${base}-${number}`;
    names.add(name);
    const own = settings[index];
    const [url] = own?.mainRemote ? own.all(`remote.${own.mainRemote}.url`) : [];
    if (url === undefined) return { name, path: spellPath(root, place) };
    return {
      name,
      url: isLocalPath(url) ? resolve(place, url) : redact(url),
      dir: place === join(outputDir, name) ? undefined : spellPath(root, place),
    };
  });
}

function findCheckouts(top: string, { root, outputDir, urls }: Scan): string[] {
  const found: string[] = [];
  const seen = new Set<string>();
  const [realRoot, realOutput] = [root, outputDir].map(
    (path) => exists(path) && realpathSync(path),
  );
  // Links are followed last, so that a checkout that has a real path is listed by that.
  const links: [folder: string, depth: number, isInner: boolean][] = [
    [top, urls ? DEPTH_WITH_URLS : SCAN_DEPTH, false],
  ];
  const visit = (folder: string, depth: number, isInner: boolean): void => {
    const real = realpathSync(folder);
    if (seen.has(real) || (real === realOutput && !urls)) return;
    seen.add(real);
    // Inside a checkout, a .git that is a file belongs to one of its submodules.
    const git = join(folder, '.git');
    const isCheckout = real !== realRoot && (isInner ? isDirectory(git) : exists(git));
    if (isCheckout) found.push(folder);
    if (depth === 0 || (isCheckout && !urls)) return;
    for (const entry of listFolder(folder)) {
      const next: (typeof links)[number] = [
        join(folder, entry.name),
        depth - 1,
        isInner || (urls && exists(git)),
      ];
      if (/^(\.|node_modules$|_state$)/.test(entry.name)) continue;
      if (entry.isDirectory()) visit(...next);
      else if (entry.isSymbolicLink() && isDirectory(next[0])) links.push(next);
    }
  };
  for (const link of links) visit(...link);
  return found;
}

/** A folder that may not be read holds no checkout that we could use. */
function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
