import { resolve } from 'node:path';
import { plainText, print, printJson, printNote, warn } from '@super-repo/core/terminal';
import type { Git } from '@super-repo/git';
import { loadReleaseSettings, type ReleaseSettings } from '../config/release';
import { openRepo } from '../git/repo';
import { readHistory, versionAfter } from '../history/history';
import { readSections, type SectionsRequest } from '../history/sections';
import { tagOf } from '../history/tags';
import { describeUnconventional } from '../versions/notes';

interface Flags extends SectionsRequest {
  config?: string;
  json?: boolean;
}

/** Runs `czar next`. Only the version goes to stdout, so that a script can use it. */
export async function nextCommand(flags: Flags): Promise<number> {
  const [git, settings] = await open(flags);
  const history = await readHistory(git, settings, flags);
  const next = await versionAfter(git, history, flags);
  const { version, unconventional } = next;
  const warnings = [...history.warnings, ...next.warnings];
  if (
    version &&
    flags.to === undefined &&
    flags.from === undefined &&
    history.options.taken?.includes(version)
  )
    warnings.push(
      `The tag ${tagOf(settings.tag, version)} exists already, on a commit that is not an ancestor.`,
    );
  if (flags.json) {
    const from = history.sinceStable.after ?? history.sinceLast.after ?? null;
    const tag = version && tagOf(settings.tag, version);
    printJson({ current: history.last?.version ?? null, from, tag, ...next, warnings });
    return 0;
  }
  if (version) print(version);
  for (const text of warnings) warn(plainText(text));
  if (unconventional.length > 0)
    printNote(`Passed over ${describeUnconventional(unconventional.length)}.`);
  return 0;
}

export async function changelogCommand(flags: Flags): Promise<number> {
  const sections = await readSections(...(await open(flags)), flags);
  if (flags.json) printJson(sections);
  else if (sections.length > 0)
    print(
      sections
        .map(({ notes }) => notes)
        .join('\n')
        .trimEnd(),
    );
  else printNote('There is nothing to list.');
  return 0;
}

async function open({ config }: Flags): Promise<[Git, ReleaseSettings]> {
  const git = await openRepo();
  return [git, await loadReleaseSettings(git.cwd, config && resolve(config))];
}
