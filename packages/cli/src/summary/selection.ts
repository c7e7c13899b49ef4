import { clip, scrub } from '@super-repo/core/claude';
import type { Git } from '@super-repo/git';
import { MANIFEST } from '../stack/manifests/declared';
import { isReadme, languageOf } from './facts';
import { depthOf, isOwnCode, listTracked, readTracked, type TrackedFile } from './tree';

const MOST_NAMES = 400;
const MOST_FILES = 20;
const FILE_CHARACTERS = 6000;
const ALL_CHARACTERS = 60_000;

/**
 * Builds the prompt for one repo from the file names nearest its root, and the text of the files
 * that say most about it.
 */
export async function selectForSummary(
  git: Git,
  name: string,
  commit: string,
): Promise<{ files: string[]; prompt: string }> {
  const tracked = (await listTracked(git, commit))
    .filter(isOwnCode)
    .sort((a, b) => depthOf(a) - depthOf(b));
  const ranked = tracked.filter((file) => rank(file) < Infinity).sort((a, b) => rank(a) - rank(b));
  const shown = new Map<string, string>();
  let room = ALL_CHARACTERS;
  for (const file of ranked.slice(0, 2 * MOST_FILES)) {
    const text = await readTracked(git, file);
    if (!text) continue;
    const part = clip(scrub(text), FILE_CHARACTERS);
    room -= part.length;
    if (room < 0 || shown.size === MOST_FILES) break;
    shown.set(file.path, `<file path=${JSON.stringify(file.path)}>\n${part}\n</file>`);
  }
  const names = tracked
    .slice(0, MOST_NAMES)
    .map(({ path }) => path)
    .sort()
    .join('\n');
  return {
    files: [...shown.keys()],
    prompt: [
      `<repo name=${JSON.stringify(name)} files="${tracked.length}">\n${names}\n</repo>`,
      ...shown.values(),
    ].join('\n\n'),
  };
}

function rank(file: TrackedFile): number {
  if (isReadme(file)) return 0;
  if (MANIFEST.test(file.path)) return depthOf(file) === 1 ? 1 : 2 + depthOf(file);
  if (!languageOf(file))
    return /^(docs\/)?(architecture|contributing)\.md$/i.test(file.path) ? 3 : Infinity;
  if (/(^|[/._])(tests?|spec)[/._]/.test(file.path)) return 100;
  return (
    (/(^|\/)(index|main|cli|app|server|lib|__init__)\.\w+$/.test(file.path) ? 1 : 10) +
    depthOf(file)
  );
}
