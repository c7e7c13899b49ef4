import { join } from 'node:path';
import { isFile, isRecord, readNames } from '@super-repo/core/files';
import { dependenciesOf, type Project } from '@super-repo/core/projects';
import { gt, rcompare, valid } from 'semver';
import { TOML_MANIFESTS, versionInToml } from '../history/first';
import { publicPackages, versionedPackages } from '../npm/packages';
import { stableOf } from '../versions/next';
import type { Problems } from './checks';
import type { Survey } from './survey';
import type { ReleaseRow, Request } from './types';

interface Checking {
  survey: Survey;
  request: Request;
  row: ReleaseRow;
  problems: Problems;
}

/** Looks for versions that a release would lower, make jump, or leave as they are. */
export function checkManifests(
  { survey, request, row, problems }: Checking,
  version: string,
): void {
  const { project, settings, git } = survey;
  const packages = project ? versionedPackages(project) : [];
  const higher = packages.filter(
    (each) => valid(each.version) && gt(stableOf(each.version), stableOf(version)),
  );
  for (const each of higher) {
    const words = `${each.name || 'package.json'} is at ${each.version}, and would go down to ${version}.`;
    // Its packages have had versions of their own so far.
    if (higher.length < packages.length && !each.manifest.private && !request.as)
      problems.add(
        'VERSION_CONFLICT',
        words,
        'All public packages of a repo get one version. Choose it with --as.',
      );
    else row.warnings.push(`${words} To choose another version, pass --as.`);
  }
  const published = project ? publicPackages(project) : [];
  const [highest] = published.flatMap((each) => valid(each.version) ?? []).sort(rcompare);
  for (const each of published.filter((own) => !higher.includes(own)))
    if (valid(each.version) && each.version !== highest)
      row.warnings.push(
        `${each.name} goes from ${each.version} to ${version}, since all public packages of a repo get one version.`,
      );
  for (const name of settings.prepare ? [] : TOML_MANIFESTS) {
    const path = join(git.cwd, name);
    const own = isFile(path) ? versionInToml(readNames(path), path).version : undefined;
    if (own && own !== version)
      row.warnings.push(
        `${name} stays at ${own}. To set it, add a release.prepare command to czar's config.`,
      );
  }
}

/** A package manager runs these scripts while it publishes, so they must not start a release. */
export function checkScripts(problems: Problems, project: Project): void {
  for (const { name, manifest } of publicPackages(project))
    for (const [script, command] of Object.entries(
      isRecord(manifest.scripts) ? manifest.scripts : {},
    ))
      if (
        /^(pre|post)?(publish(Only)?|pack)$/.test(script) &&
        /\b(czar|super) release\b/.test(String(command))
      )
        problems.add(
          'CIRCULAR',
          `The script "${script}" of ${name} starts a release, and would run again while it is published.`,
          'Rename that script, to "release" for example.',
        );
}

/** Warns of each public package that needs something which its users cannot get. */
export function describeUninstallable(project: Project): string[] {
  const hidden = new Set(
    project.packages.filter(({ manifest }) => manifest.private).map(({ name }) => name),
  );
  return publicPackages(project)
    .filter(({ manifest }) => !manifest.bundleDependencies && !manifest.bundledDependencies)
    .flatMap((each) =>
      dependenciesOf(each, 'dependencies')
        .filter(([name, range]) => hidden.has(name) || /^(file|link):\.\./.test(range))
        .map(
          ([name]) =>
            `${each.name} needs ${name}, which is private or a path, so an install of it may fail.`,
        ),
    );
}
