import { basename } from 'node:path';
import { isFile, readText, remember } from '@super-repo/core/files';
import { questionOf } from '../config/helpers';
import { summarize } from '../config/summarize';
import type { ResolvedConfig, ScriptObject } from '../config/types';
import { hiddenCommand } from '../project/hidden';
import type { Project } from '../project/project';
import type { Script } from '../project/table';
import { readComments, type ScriptNote } from './comments';

/** One script, as `rune list --json` prints it. */
export interface ListEntry {
  name: string;
  description: string | null;
  section: string | null;
  /** Its steps, in one line. */
  command: string;
  deps: readonly string[];
  source: Script['source'];
  /** As the config declares them. */
  args?: ScriptObject['args'];
  confirm?: string | undefined;
  /** A different command of this name in package.json, which rune does not run. */
  hides?: string | undefined;
}

export function listEntries(project: Project): ListEntry[] {
  const { scripts } = project;
  return scripts
    .names()
    .flatMap((name) => scripts.find(name) ?? [])
    .map(createEntryMaker(project));
}

/** Reads the config's comments once, and returns the function that describes a script. */
export function createEntryMaker(project: Project): (script: Script) => ListEntry {
  const notes = notesOf(project.config);
  return (script) => {
    const { name } = script;
    const { descriptions } = project.config;
    const stated = Object.hasOwn(descriptions, name) ? descriptions[name] : undefined;
    const listing = script.listing?.() ?? {
      command: summarize(script.spec),
      description: notes.get(name)?.description ?? null,
    };
    return {
      name,
      description: stated ?? script.spec.description ?? listing.description,
      section: notes.get(name)?.section ?? null,
      command: listing.command,
      deps: script.spec.deps ?? [],
      source: script.source,
      args: script.spec.args,
      confirm: questionOf(script.spec),
      hides: hiddenCommand(project, name),
    };
  };
}

/**
 * Collects descriptions and sections from the comments of every config file. When a later file
 * redefines a script, the script loses its earlier description but keeps its section.
 */
function notesOf({ sources }: ResolvedConfig): Map<string, ScriptNote> {
  const notes = new Map<string, ScriptNote>();
  for (const { path, names } of sources) {
    const source = basename(path) !== 'package.json' && isFile(path) ? readText(path) : '';
    const found = /\/[/*]/.test(source)
      ? remember(`comments ${path}`, source, () => JSON.stringify(readComments(source)))
      : '[]';
    const own = new Map((JSON.parse(found) as ScriptNote[]).map((note) => [note.name, note]));
    for (const name of names) {
      notes.set(name, {
        name,
        description: own.get(name)?.description,
        section: own.get(name)?.section ?? notes.get(name)?.section,
      });
    }
  }
  return notes;
}
