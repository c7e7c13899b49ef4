import { didYouMean, messageOf, SuperRepoError, UsageError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { print, printJson, printNote, printText } from '@super-repo/core/terminal';
import { gitDirOf } from '@super-repo/git';
import { type AddOptions, planEntry } from '../edit/add';
import { ConfigFile } from '../edit/config-file';
import { linesFor, withoutRepo, withRepo } from '../edit/rewrite';
import { describeUnsaved } from '../edit/unsaved';
import { pullStack } from '../pull/pull';
import type { PullResult } from '../pull/types';
import { exclusively } from '../stack/change';
import { hasLinks } from '../stack/links-path';
import { isLocalPath, resolveStack, type Stack } from '../stack/stack';
import { rememberClones } from '../stack/unlisted';
import { type Flags, openStack } from './flags';
import { attended, reportResults } from './report';

export async function addCommand(source: string, flags: Flags & AddOptions): Promise<number> {
  const before = await openStack(flags);
  const entry = await planEntry(before, source, flags);
  const config = await configOf(before, flags);
  const { path, file } = config;
  const text = withRepo(path, file.text, entry);
  const expected = [...before.config.repos, entry];
  const stack =
    text && (await exclusively(before, 'super add', () => config.change(text, expected)));
  if (!stack) {
    const lines = linesFor(path, file.text, entry);
    if (flags.json) printJson({ ...entry, config: path, added: false, lines });
    else print(lines);
    throw new SuperRepoError(`${displayPath(path)} computes its repos, so it was not changed.`, {
      code: 'CANNOT_EDIT',
      hint: 'Add the entry above to "repos" yourself, and run "super pull".',
    });
  }
  const clone = entry.url === undefined ? [] : await cloneNew(stack, entry.name, source, config);
  const added = clone.every(({ status }) => status !== 'failed');
  if (flags.json) printJson({ ...entry, config: path, added, clone: clone.at(-1) ?? null });
  else {
    if (clone.length > 0) reportResults(clone, false);
    if (added) print(`Added ${entry.name} to ${displayPath(path)}.`);
    else printNote(`${displayPath(path)} was not changed.`);
  }
  return added ? 0 : 1;
}

export async function removeCommand(name: string, flags: Flags): Promise<number> {
  const stack = await openStack(flags);
  const repo = stack.repos.find((each) => each.name === name);
  if (!repo)
    throw new UsageError(`There is no repo "${name}".`, {
      hint:
        didYouMean(
          name,
          stack.repos.map((each) => each.name),
        ) ?? 'Run "super list" to see the repos.',
    });
  const config = await configOf(stack, flags);
  const base = config.inherited.get(name);
  if (base)
    throw new SuperRepoError(
      `${name} is listed in ${displayPath(base)}, which the config extends.`,
      {
        code: 'CANNOT_EDIT',
        hint: 'Others may use that file too, so take it out there yourself.',
      },
    );
  const dependents = stack.repos
    .filter(({ dependsOn }) => dependsOn.includes(name))
    .map((each) => each.name);
  const expected = stack.config.repos
    .filter((each) => each.name !== name)
    .map((each) => ({ ...each, dependsOn: each.dependsOn?.filter((other) => other !== name) }));
  await exclusively(stack, 'super remove', async () => {
    await rememberClones(stack);
    if (!(await config.change(withoutRepo(config.path, config.file.text, name), expected)))
      throw new SuperRepoError(
        `${displayPath(config.path)} computes that entry, so it was not changed.`,
        {
          code: 'CANNOT_EDIT',
          hint: `Take "${name}" out of "repos" yourself${dependents.length > 0 ? `, and out of the "dependsOn" of ${dependents.join(', ')}` : ''}.`,
        },
      );
  });
  const checkout = gitDirOf(repo.path) ? repo.path : null;
  const unsaved = await describeUnsaved(stack, repo).catch((error) => [
    `what git cannot read (${messageOf(error)})`,
  ]);
  if (flags.json) printJson({ name, config: config.path, dependents, checkout, unsaved });
  else {
    const also =
      dependents.length > 0 ? `, and from the dependsOn of ${dependents.join(', ')}` : '';
    printText(`Removed ${name} from ${displayPath(config.path)}${also}.`);
    if (checkout)
      printText(
        `Its checkout stays: ${displayPath(checkout)}\n${unsaved.length > 0 ? `Unsaved there: ${unsaved.join(', ')}.` : 'Apart from files that git ignores, nothing there is unsaved.'}`,
      );
  }
  if (hasLinks(repo))
    printNote('Its node_modules still holds linked copies. Install it afresh to drop them.');
  return 0;
}

function configOf(stack: Stack, { config, dir }: Flags): Promise<ConfigFile> {
  return ConfigFile.of(stack, () => resolveStack({ configPath: config, outputDir: dir }));
}

/** Clones from the URL as it was given, since the config's has no password. Undoes a failure. */
async function cloneNew(
  stack: Stack,
  name: string,
  source: string,
  config: ConfigFile,
): Promise<PullResult[]> {
  const repos = stack.repos.map((repo) =>
    repo.name === name && !isLocalPath(source) ? { ...repo, url: source } : repo,
  );
  return attended(async (options) => {
    let results: PullResult[] | undefined;
    try {
      results = await pullStack({ ...stack, repos }, { ...options, filter: [name] });
      return results;
    } finally {
      if (!results || results.some(({ status }) => status === 'failed')) config.undo();
    }
  });
}
