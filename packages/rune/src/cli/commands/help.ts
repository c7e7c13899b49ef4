import { resolve } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { outStyle, print, printJson } from '@super-repo/core/terminal';
import { helpFor, renderHelp, type ScriptHelp } from '../../list/help';
import { resolveMention } from '../../plan/names';
import { Planner } from '../../plan/planner';
import { loadProject } from '../../project/load';
import { ALL_COMMANDS } from '../../project/proxy';
import { Neighbours } from '../../project/workspace/neighbours';
import type { Options } from '../options';

/** Describes the scripts that `name` stands for. With `--json`, -r or a pattern gives an array. */
export async function helpCommand(name: string, options: Options): Promise<number> {
  const isSpread = options.recursive && !name.includes('#');
  const found = await (isSpread ? inEachPackage : inProject)(name, options);
  if (options.json) printJson(isSpread || /[*^]/.test(name) ? found : found[0]);
  else print(found.map((help) => renderHelp(help, outStyle)).join('\n\n\n'));
  return 0;
}

async function inProject(name: string, { config, npm }: Options): Promise<ScriptHelp[]> {
  const project = await loadProject({ configPath: config, npm });
  const neighbours = new Neighbours(project, { shared: config && resolve(config), npm });
  const planner = new Planner(project, undefined, neighbours);
  const { found, explain } = await planner.loading(() => planner.reach(name));
  if (explain) {
    const [cause, fix] = explain(ALL_COMMANDS);
    throw new SuperRepoError(cause, { code: 'NOT_FOUND', hint: fix });
  }
  return found.map(({ home: { owner }, script }) =>
    helpFor((owner && neighbours.packages?.projectOf(owner)) ?? project, script),
  );
}

async function inEachPackage(name: string, options: Options): Promise<ScriptHelp[]> {
  const projects = await (await import('../members')).loadMembers(options);
  const found = projects.flatMap((project) =>
    resolveMention(project.scripts, name).scripts.map((script) => helpFor(project, script)),
  );
  if (found.length > 0) return found;
  throw new (await import('../../plan/workspace')).NoSuchScript(name, options.filter !== undefined);
}
