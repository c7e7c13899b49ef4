import { basename } from 'node:path';
import { matchesPattern } from '@super-repo/core/config';
import { displayPath } from '@super-repo/core/files';
import { summarize } from '../config/summarize';
import { hiddenCommand, packageScriptsCalledBy } from '../project/hidden';
import { manifestsAround } from '../project/manager/detect';
import type { Project } from '../project/project';
import { parseProxy } from '../project/proxy';
import { envNames } from '../run/env/files';
import { syncToPackageJson } from '../sync/apply';
import { dependsOnRune, NOT_A_DEPENDENCY } from '../sync/dependency';
import { readerOf } from '../sync/readers';
import type { Problem } from './problem';

/** Tools whose users pass `-e NAME` or `--env NAME`. */
const TAKES_ENV = /\b(webpack|wrangler|cypress|nightwatch|jest|newman|pm2|eslint)\b/;

/** Finds the places where package.json and the config do not fit together. */
export async function checkPackageJson(project: Project): Promise<Problem[]> {
  const { configPath, package: manifest, packageScripts } = project;
  if (!configPath || !manifest) return [];
  const place = displayPath(manifest.path);
  const isSynced = Object.entries(packageScripts).some(([name, command]) =>
    parseProxy(name, command),
  );
  const lacksRune = isSynced && !dependsOnRune(await manifestsAround(manifest));
  return [
    ...project.scripts.names().flatMap((name) => checkScript(project, name, place)),
    ...(lacksRune ? [{ level: 'warning', place, ...NOT_A_DEPENDENCY } as const] : []),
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
  const reader = script.source === 'config' && readerOf(name, command, {}, undefined);
  if (reader && packageScripts[name] !== command)
    problems.push({
      level: 'error',
      place,
      problem: `${reader} reads the text of "${name}" there, and does not find its own command`,
      fix: `Write ${JSON.stringify(name)}: ${JSON.stringify(command)} there, and remove it from the config.`,
    });
  const unseen = scripts
    .names()
    .filter((other) => !(other in packageScripts))
    .filter((other) =>
      namesLookedUpBy(command).some((pattern) => other !== name && matchesPattern(pattern, other)),
    );
  if (unseen.length > 0)
    problems.push({
      level: 'warning',
      place,
      problem: `"${name}" looks there for scripts that only the config has: ${unseen.join(', ')}`,
      fix: 'Run: rune sync',
    });
  const tool = parseProxy(name, packageScripts[name]) && TAKES_ENV.exec(command)?.[0];
  const [envName] = tool
    ? envNames(project).filter((each) => !/^(example|sample|template|local)$/.test(each))
    : [];
  if (envName)
    problems.push({
      level: 'warning',
      place,
      problem: `in "npm run ${name} -- --env ${envName}", rune takes the flag and ${tool} does not get it`,
      fix: `To pass it on, write: npm run ${name} -- -- --env ${envName}`,
    });
  return problems;
}

/** The names and patterns that a command has another tool look up in package.json. */
function namesLookedUpBy(command: string): string[] {
  const shortcuts = /\bconc(urrently)?\b/.test(command)
    ? [...command.matchAll(/\b(?:npm|pnpm|yarn|bun|node):([^\s'"(]+)/g)]
    : [];
  const listed = [...command.matchAll(/\b(?:run-[sp]|npm-run-all2?) ([^&|;]*)/g)].flatMap(
    ([, words = '']) => words.match(/[^\s'"]+/g) ?? [],
  );
  // `npm run a -w b` means another package's script.
  const called = / (-w|-ws|--workspaces?|--prefix)\b/.test(command)
    ? []
    : packageScriptsCalledBy(command);
  return [
    // concurrently's `*` crosses a colon.
    ...shortcuts.map(([, pattern = '']) => pattern.replace('*', '**')),
    ...listed,
    ...called,
  ];
}

async function checkDrift({ config, configPath, cwd }: Project): Promise<Problem[]> {
  const { path, changed, added, replaced, removed } = await syncToPackageJson({
    config,
    configPath,
    cwd,
    check: true,
  });
  const names = [...added, ...replaced.map(({ name }) => name), ...removed];
  const problem = `its scripts differ from the config: ${names.join(', ')}`;
  return changed
    ? [{ level: 'error', place: displayPath(path), problem, fix: 'Run: rune sync' }]
    : [];
}
