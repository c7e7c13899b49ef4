import { join, posix } from 'node:path';
import { isFile } from '@super-repo/core/files';
import { namesOf } from '../links/inspect';
import { entryOf } from '../links/manifest';
import { hasFile, type Source } from '../links/sources';
import { hasLinks } from '../stack/links-path';
import { describeMismatch, findMismatches } from '../stack/manifests/mismatches';
import type { Outcome, RepoResult } from '../stack/work';
import { linksOf, type Planning, type ProjectPlan, type RepoPlan } from './plan';

export interface InstallResult
  extends RepoResult<'installed' | 'linked' | 'unlinked' | 'built' | 'planned' | 'skipped'> {
  /** The working copies that the repo uses. */
  links?: { package: string; repo: string; version: string }[];
  /** In a dry run, what would be done, in order. */
  steps?: string[];
}

export function isEmpty({ projects, calls }: RepoPlan): boolean {
  return projects.length + calls.length === 0;
}

export function describePlanned({ purpose }: Planning, plan: RepoPlan): Outcome<InstallResult> {
  const linking = ({ project, links = [] }: ProjectPlan): string => {
    const names = links.map(({ name }) => name).join(', ') || 'no sibling';
    return purpose === 'link' && hasLinks(project.repo)
      ? `refresh ${names}`
      : `${project.manager} install with ${names}`;
  };
  const steps = [
    ...plan.projects.flatMap((each) => [
      ...(each.unlinks ? ['empty node_modules'] : []),
      each.install?.text ?? linking(each),
    ]),
    ...plan.calls.map(({ text }) => text),
    ...plan.projects.filter(({ links, install }) => links && install).map(linking),
  ];
  return { status: 'planned', detail: steps.join('; '), steps, ...linksField(plan) };
}

export function describeDone(
  { graph, purpose }: Planning,
  plan: RepoPlan,
  sources: readonly Source[],
  warnings: readonly string[],
): Outcome<InstallResult> {
  const links = linksOf(plan);
  const installs = plan.projects.flatMap(({ install, links }) => (links ? [] : (install ?? [])));
  const detail = [
    ...installs.map(({ text }) => text),
    ...(links.length > 0 ? [`uses ${namesOf(links)}`] : []),
    ...plan.calls.map(({ text }) => text),
  ].join('; ');
  const mismatches = links.length > 0 ? findMismatches(graph.siblings, plan.repo) : [];
  const hints = [
    ...mismatches.map((each) => `Linked all the same: it ${describeMismatch(each)}.`),
    ...sources.flatMap(describeMissingEntry),
    ...warnings,
  ];
  const hint = hints.join('\n') || undefined;
  return { status: statusOf(purpose, plan), detail, hint, ...linksField(plan) };
}

function statusOf(purpose: Planning['purpose'], plan: RepoPlan): InstallResult['status'] {
  if (purpose !== 'link') return purpose === 'install' ? 'installed' : 'unlinked';
  if (linksOf(plan).length > 0) return 'linked';
  return plan.calls.length > 0 ? 'built' : 'installed';
}

function linksField(plan: RepoPlan): Pick<InstallResult, 'links'> {
  const links = linksOf(plan).map(({ name, project, version }) => ({
    package: name,
    repo: project.repo.name,
    version,
  }));
  return links.length > 0 ? { links } : {};
}

/** Warns if a copy lacks the file that a `require` of it would load. */
function describeMissingEntry({
  package: { name, project },
  folder,
  manifest,
  listing,
}: Source): string[] {
  const path = entryOf(manifest);
  if (path === undefined) return [];
  const paths = ['', '.js', '.json', '.node', '/index.js'].map((ending) =>
    posix.join(path + ending),
  );
  if (path === 'package.json' || paths.some((each) => hasFile(listing, each))) return [];
  return [
    paths.some((each) => isFile(join(folder, each)))
      ? `${name} would be published without ${path}, so its copy lacks it. Add it to "files" in its package.json.`
      : `${name} has no ${path} yet. Build ${project.repo.name}, and the next run takes the result.`,
  ];
}
