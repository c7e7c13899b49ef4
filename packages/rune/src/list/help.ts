import { displayPath } from '@super-repo/core/files';
import { quoteWords } from '@super-repo/core/process';
import { formatTable, plainText, type Style } from '@super-repo/core/terminal';
import { type Argument, argumentsOf, labelOf, optionUsage, signatureOf } from '../config/arguments';
import { fileThatDefines } from '../config/places';
import { summarizeSteps } from '../config/summarize';
import type { Project } from '../project/project';
import type { Script } from '../project/table';
import { createEntryMaker, type ListEntry } from './entries';

/** One script, as `rune help NAME --json` prints it. */
export interface ScriptHelp extends ListEntry {
  usage: string;
  /** Its steps, one for each item of its array. */
  commands: string[];
  finally: string[];
  /** The names of its `pre` and `post` scripts. */
  hooks: string[];
  /** Null for a task that a program has passed to `load()`. */
  file: string | null;
}

export function helpFor(project: Project, script: Script): ScriptHelp {
  const { name, spec, hooks = {} } = script;
  const call = (project.owner?.prefix ?? '') + name;
  const entry = createEntryMaker(project)(script);
  return {
    ...entry,
    name: call,
    usage: `rune ${quoteWords([call])} ${signatureOf(spec.args)}`.trim(),
    commands: script.listing ? [entry.command] : summarizeSteps(spec.run),
    finally: summarizeSteps(spec.finally),
    hooks: Object.values<string>(hooks).filter(
      (hook) => project.scripts.find(hook) && !project.whyHookIsOff(name, hook),
    ),
    file: script.file ?? fileThatDefines(project.config, { script: name }) ?? null,
  };
}

export function renderHelp(help: ScriptHelp, style: Style): string {
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0
      ? [`${style.bold(`${title}:`)}\n${plainText(lines.join('\n')).replace(/^(?=.)/gm, '  ')}`]
      : [];
  return [
    `${style.bold('Usage:')} ${plainText(help.usage)}`,
    ...(help.description ? [plainText(help.description)] : []),
    ...section('Arguments', formatTable(argumentRows(argumentsOf(help.args)))),
    ...section('Asks first', help.confirm ? [help.confirm] : []),
    ...section('Needs', help.deps),
    ...section('Hooks', help.hooks),
    ...section('Runs', help.commands),
    ...section('Finally', help.finally),
    ...(help.file ? [style.dim(`Defined in ${plainText(displayPath(help.file))}`)] : []),
  ].join('\n\n');
}

function argumentRows(declared: readonly Argument[]): string[][] {
  return declared.map((argument) => {
    const { positional, short, type, description = '', required, choices, variable } = argument;
    const facts = [
      positional && type === 'number' && 'a number',
      choices && `one of: ${choices.join(', ')}`,
      required && 'required',
      argument.default !== undefined && `default: ${[argument.default].flat().join(' ')}`,
    ].filter(Boolean);
    const about = `${description.replace(/\s+/g, ' ')} ${facts.length > 0 ? `(${facts.join('; ')})` : ''}`;
    const spelt = positional ? labelOf(argument) : optionUsage(argument);
    return [short ? `-${short}, ${spelt}` : spelt, variable, about.trim()];
  });
}
