import { dirname, join, relative } from 'node:path';
import {
  ancestors,
  displayPath,
  isFile,
  isInside,
  isRecord,
  readJson,
} from '@super-repo/core/files';
import { replacedTargets } from '../project/nx-scripts';
import type { Project } from '../project/project';
import { parseProxy } from '../project/proxy';
import { Globs, withSlashes } from '../run/up-to-date/globs';
import type { Problem } from './problem';

/** Finds the files of the config whose change would hit turbo's cache. */
export async function checkTurbo({ root, files, packageScripts }: Project): Promise<Problem[]> {
  const { path, data } = (await nearest(dirname(root), 'turbo.json')) ?? {};
  if (!path || !data) return [];
  const top = dirname(path);
  const globsIn = (list: unknown, folder: string): Globs =>
    new Globs([list ?? []].flat().map(String), folder);
  const global = globsIn(data.globalDependencies, top);
  const unlisted = [...files]
    .map(withSlashes)
    .filter(
      (file) => isInside(top, file) && !file.includes('node_modules') && !global.matches(file),
    );
  const problem = (missed: string[], from: string, key: string): Problem[] => {
    const names = missed.map((file) => withSlashes(relative(from, file)));
    const fix = `Add to ${key}: ${JSON.stringify(names)}`;
    return names.length > 0
      ? [
          {
            level: 'warning',
            place: displayPath(path),
            problem: `turbo's cache does not notice a change to ${names.join(', ')}`,
            fix,
          },
        ]
      : [];
  };
  // A task's `inputs` replace the default, which is every file of the package.
  const narrowed = Object.entries(isRecord(data.tasks) ? data.tasks : {}).flatMap(
    ([name, task]) => {
      const inputs = isRecord(task) && Array.isArray(task.inputs) ? task.inputs : [];
      if (
        inputs.length === 0 ||
        inputs.includes('$TURBO_DEFAULT$') ||
        !parseProxy(name, packageScripts[name])
      )
        return [];
      const missed = unlisted.filter(
        (file) =>
          isInside(root, file) &&
          !file.endsWith('/package.json') &&
          !globsIn(inputs, root).matches(file),
      );
      return problem(missed, root, `the "inputs" of "${name}"`);
    },
  );
  return [
    ...problem(
      unlisted.filter((file) => !isInside(root, file)),
      top,
      '"globalDependencies"',
    ),
    ...narrowed,
  ];
}

/** Unless `include` leaves it out, tsc compiles the config too, which moves all its output one folder down. */
export async function checkTsconfig(configPath: string | undefined): Promise<Problem[]> {
  if (!configPath?.endsWith('.ts')) return [];
  const { path, data } = (await nearest(dirname(configPath), 'tsconfig.json')) ?? {};
  const options = isRecord(data?.compilerOptions) ? data.compilerOptions : {};
  if (!path || !data || !(options.outDir || options.rootDir)) return [];
  const isAmong = (globs: unknown): boolean =>
    new Globs([globs].flat().map(String), dirname(path)).matches(withSlashes(configPath));
  const excluded = [data.exclude ?? []].flat().map(String);
  if ((data.include ? !isAmong(data.include) : data.files) || isAmong(excluded)) return [];
  const name = withSlashes(relative(dirname(path), configPath));
  // An `exclude` replaces tsc's own, which has these two.
  const list = [...(data.exclude ? excluded : ['node_modules', options.outDir ?? []].flat()), name];
  return [
    {
      level: 'warning',
      place: displayPath(path),
      problem: `tsc will compile ${name} too, which can move or break its output`,
      fix: `Write there: "exclude": ${JSON.stringify(list)}`,
    },
  ];
}

/** Nx prefers package.json's script to the plugin's target, and its daemon hides our warning. */
export async function checkNx(project: Project): Promise<Problem[]> {
  const { data } = (await nearest(project.root, 'nx.json')) ?? {};
  const replaced = /@super-repo\/(cli|rune)\/nx/.test(JSON.stringify(data?.plugins ?? []))
    ? replacedTargets(project)
    : [];
  if (replaced.length === 0) return [];
  return [
    {
      level: 'warning',
      place: 'package.json',
      problem: `its scripts replace rune's Nx targets, which lose their cache and dependencies: ${replaced.join(', ')}`,
      fix: 'Run: rune sync',
    },
  ];
}

async function nearest(
  start: string,
  name: string,
): Promise<{ path: string; data: Record<string, unknown> } | undefined> {
  const path = [...ancestors(start)].map((folder) => join(folder, name)).find(isFile);
  const data = path && (await readJson(path, { lenient: true }).catch(() => undefined));
  return path && isRecord(data) ? { path, data } : undefined;
}
