import { upperFirst } from 'es-toolkit/string';
import type { Bump, TypeSettings } from './types';

export interface Meaning {
  bump: Bump | undefined;
  isShown: boolean;
  title: string;
}

/** The notes have their sections in this order. Other types follow, in the config's order. */
const DEFAULTS: [type: string, title: string, bump?: Bump][] = [
  ['feat', 'Features', 'minor'],
  ['fix', 'Bug fixes', 'patch'],
  ['perf', 'Performance', 'patch'],
  ['revert', 'Reverts', 'patch'],
  ['docs', 'Documentation'],
  ['refactor', 'Refactoring'],
  ['style', 'Style'],
  ['test', 'Tests'],
  ['build', 'Build'],
  ['ci', 'Continuous integration'],
  ['chore', 'Chores'],
];

/** Maps each type, in lower case, to what it means once the config is applied to the defaults. */
export function meaningsOf(settings: TypeSettings = {}): Map<string, Meaning> {
  const meanings = new Map<string, Meaning>(
    DEFAULTS.map(([type, title, bump]) => [type, { title, bump, isShown: bump !== undefined }]),
  );
  for (const [name, { bump, show, title }] of Object.entries(settings)) {
    const usual = meanings.get(name.toLowerCase());
    const chosen = bump === 'none' ? undefined : (bump ?? usual?.bump);
    meanings.set(name.toLowerCase(), {
      bump: chosen,
      isShown: show ?? Boolean(usual?.isShown || chosen || title),
      title: title ?? usual?.title ?? upperFirst(name),
    });
  }
  return meanings;
}
