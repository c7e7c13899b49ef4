import { basename } from 'node:path';
import { displayPath, isFile, readText, remember } from '@super-repo/core/files';
import { isHelper } from '../config/helpers';
import type { ResolvedConfig, ScriptObject, Step } from '../config/types';
import { describeScript } from '../project/folders/scan';
import type { Project } from '../project/project';
import { lookUp, type Script, scriptNames } from '../project/scripts';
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
}

export function listEntries(project: Project): ListEntry[] {
  const notes = notesOf(project.config);
  return scriptNames(project).flatMap((name) => {
    const script = lookUp(project, name);
    if (!script) return [];
    const { descriptions } = project.config;
    const stated = Object.hasOwn(descriptions, name) ? descriptions[name] : undefined;
    return {
      name,
      description:
        stated ??
        script.spec.description ??
        (script.file ? describeScript(script.file) : notes.get(name)?.description) ??
        null,
      section: notes.get(name)?.section ?? null,
      command: script.file ? displayPath(script.file.file) : summarize(script.spec),
      deps: script.spec.deps ?? [],
      source: script.source,
    };
  });
}

/** A script that is defined again loses the old comment, but stays in its section. */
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

export function summarize({ run, deps = [] }: ScriptObject): string {
  return run === undefined ? `deps: ${deps.join(', ')}` : summarizeStep(run);
}

function summarizeStep(step: Step): string {
  if (typeof step === 'string') return step;
  if (typeof step === 'function') return '(function)';
  if (!isHelper(step)) return step.map(summarizeStep).join(' && ');
  if (step.$rune === 'exec') return step.command;
  if (step.$rune === 'env') return `env(${Object.keys(step.env).join(', ')})`;
  return step.$rune === 'stop'
    ? 'stop()'
    : `${step.$rune}(${step.steps.map(summarizeStep).join(', ')})`;
}
