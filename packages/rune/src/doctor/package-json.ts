import { basename } from 'node:path';
import { matchesPattern } from '@super-repo/core/config';
import { displayPath } from '@super-repo/core/files';
import { summarize } from '../config/summarize';
import { hiddenCommand, packageScriptsCalledBy } from '../project/hidden';
import { manifestsAround } from '../project/manager/detect';
import type { Project } from '../project/project';
import { hasProxies, isPlainProxy, parseProxy } from '../project/proxy';
import { envNames, namesEnvFile } from '../run/env/files';
import { syncToPackageJson } from '../sync/apply';
import { findGaps } from '../sync/dependency';
import { readerOf } from '../sync/left-alone';
import type { Problem } from './problem';

/** Tools whose users pass `-e NAME` or `--env NAME`. */
const TAKES_ENV = /\b(webpack|wrangler|cypress|nightwatch|newman|pm2)\b/;

/** Finds the places where package.json and the config do not fit together. */
export async function checkPackageJson(project: Project): Promise<Problem[]> {
  const { configPath, package: manifest } = project;
  if (!manifest) return [];
  const place = displayPath(manifest.path);
  if (!configPath) return checkOrphans(project, place);
  const isSynced = hasProxies(project);
  const gaps = isSynced ? await findGaps(project, await manifestsAround(manifest)) : [];
  return [
    ...project.scripts.names().flatMap((name) => checkScript(project, name, place)),
    ...gaps.map((gap): Problem => ({ level: 'warning', place, ...gap })),
    ...(isSynced ? await checkDrift(project) : []),
  ];
}

function checkScript(project: Project, name: string, place: string): Problem[] {
  const { scripts, packageScripts, configPath = '' } = project;
  const script = scripts.find(name);
  if (!script) return [];
  const command = summarize(script.spec);
  const problems: Problem[] = [];
  const hidden = hiddenCommand(project, name);
  if (hidden !== undefined)
    problems.push({
      level: 'warning',
      place,
      problem: `its "${name}" (${hidden}) is hidden by the config's (${command})`,
      fix: `Put the command that you want in ${basename(configPath)}, then run: rune sync`,
    });
  const reader = script.source === 'config' && readerOf(command);
  if (reader && packageScripts[name] !== command)
    problems.push({
      level: 'error',
      place,
      problem: `${reader} reads the text of "${name}" there, and does not find its own command`,
      fix: `Write ${JSON.stringify(name)}: ${JSON.stringify(command)} there, and remove it from the config.`,
    });
  const hook = `pre${name}`;
  if (script.spec.deps?.length && hook in packageScripts && parseProxy(name, packageScripts[name]))
    problems.push({
      level: 'warning',
      place,
      problem: `"${hook}" runs after the dependencies of "${name}" under rune, and before them under the package manager`,
      fix: `Rename "${hook}", and call it from "${name}" in the order that you need, with serial().`,
    });
  const patterns = namesLookedUpBy(command);
  const unseen = (patterns.length > 0 ? scripts.names() : []).filter(
    (other) =>
      other !== name &&
      !(other in packageScripts) &&
      patterns.some((pattern) => matchesPattern(pattern, other)),
  );
  if (unseen.length > 0)
    problems.push({
      level: 'warning',
      place,
      problem: `"${name}" looks there for scripts that only the config has: ${unseen.join(', ')}`,
      fix: 'Run: rune sync',
    });
  for (const [target, envName] of envFlagsIn(project, name, command)) {
    if (parseProxy(target, packageScripts[target]) && namesEnvFile(envName, project))
      problems.push({
        level: 'warning',
        place,
        problem: `in "npm run ${target} -- --env ${envName}", rune takes the flag and the script does not get it`,
        fix: `To pass it on, write: npm run ${target} -- -- --env ${envName}`,
      });
  }
  return problems;
}

/** The calls with `--env NAME` that a script makes, or that its tool invites. */
function envFlagsIn(
  project: Project,
  name: string,
  command: string,
): [script: string, envName: string][] {
  const made = [
    ...command.matchAll(
      /\b(?:npm run (\S+) --|(?:pnpm|yarn) (?:run )?(\S+)) (?:(?!-- )[^\s&|;]+ )*?(?:-e |--env[ =])([\w.-]+)/g,
    ),
  ];
  const names = TAKES_ENV.test(command) ? envNames(project) : [];
  const likely = names.find((each) => !/^(example|sample|template|local)$/.test(each));
  return [
    ...made.map(([, npm, other = '', envName = '']): [string, string] => [npm ?? other, envName]),
    ...(likely ? [[name, likely] as [string, string]] : []),
  ];
}

function checkOrphans({ scripts, packageScripts }: Project, place: string): Problem[] {
  const names = Object.keys(packageScripts).filter(
    (name) => isPlainProxy(name, packageScripts[name]) && !scripts.find(name),
  );
  const problem = `it hands these to rune, but there is no rune config: ${names.join(', ')}`;
  const fix = 'Restore the config, or write the commands back.';
  return names.length > 0 ? [{ level: 'error', place, problem, fix }] : [];
}

/** The names and patterns that a command has another tool look up in package.json. */
function namesLookedUpBy(command: string): string[] {
  const shortcuts = /\bconc(urrently)?\b/.test(command)
    ? [...command.matchAll(/\b(?:npm|pnpm|yarn|bun|node):([^\s'"(]+)/g)]
    : [];
  const listed = [...command.matchAll(/\b(?:run-[sp]|npm-run-all2?) ([^&|;]*)/g)].flatMap(
    ([, words = '']) => words.match(/[^\s'"]+/g) ?? [],
  );
  return [
    // concurrently's `*` crosses a colon.
    ...shortcuts.map(([, pattern = '']) => pattern.replace('*', '**')),
    ...listed,
    ...packageScriptsCalledBy(command),
  ];
}

async function checkDrift(project: Project): Promise<Problem[]> {
  const { config, configPath, cwd } = project;
  const { path, added, replaced, removed } = await syncToPackageJson({
    config,
    configPath,
    cwd,
    check: true,
  });
  // `sync --undo` leaves commands that are the config's own, which do no harm.
  const differing = replaced.filter(({ name, command }) => {
    const script = project.scripts.find(name);
    return !script || command !== summarize(script.spec);
  });
  const names = [...added, ...differing.map(({ name }) => name), ...removed];
  const problem = `its scripts differ from the config: ${names.join(', ')}`;
  return names.length > 0
    ? [{ level: 'error', place: displayPath(path), problem, fix: 'Run: rune sync' }]
    : [];
}
