import { readFileSync, rmSync } from 'node:fs';
import { installedPart } from '@super-repo/core/packages';
import { lockfileOf } from '@super-repo/core/projects';
import { StoredFile } from '@super-repo/core/stored';
import * as z from 'zod/mini';
import { recordPathOf } from '../stack/links-path';
import type { Project } from '../stack/manifests/projects';
import { spellPath } from '../stack/paths';
import type { Repo } from '../stack/stack';
import { digest, digestUnordered } from './digest';

/** That a project is linked. It outlasts a plain install, so that the links can be restored. */
export interface LinkRecord {
  /** The project's folder in its repo. */
  folder: string;
  packages: { name: string; repo: string }[];
  /** Digests of what the last install went by. They are empty until one has succeeded. */
  manifests: string;
  lockfile: string;
}

const text = z.string('text');
const schema = z.object({
  projects: z.array(
    z.object({
      folder: text,
      packages: z.array(z.object({ name: text, repo: text })),
      manifests: text,
      lockfile: text,
    }),
  ),
});

/** The records of one repo's projects. */
export class LinkRecords {
  private readonly file: StoredFile<{ projects: LinkRecord[] }>;

  constructor(repo: Repo) {
    this.file = new StoredFile(recordPathOf(repo), {
      version: 1,
      schema,
      advice: 'Delete it, and run "super link".',
    });
  }

  async all(): Promise<LinkRecord[]> {
    return (await this.file.read())?.projects ?? [];
  }

  async of(project: Project): Promise<LinkRecord | undefined> {
    return (await this.all()).find(({ folder }) => folder === placeOf(project));
  }

  /** Replaces a project's record, or removes it. */
  async set(project: Project, record: Omit<LinkRecord, 'folder'> | undefined): Promise<void> {
    const folder = placeOf(project);
    const others = (await this.all()).filter((each) => each.folder !== folder);
    const projects = record ? [...others, { ...record, folder }] : others;
    if (projects.length > 0) this.file.write({ projects });
    else rmSync(this.file.path, { force: true });
  }
}

export function placeOf({ repo, folder }: Project): string {
  return spellPath(repo.path, folder);
}

/** Digests of the project's own files that an install goes by. */
export function inputsOf(project: Project): Pick<LinkRecord, 'manifests' | 'lockfile'> {
  const lockfile = lockfileOf(project);
  const manifests = project.packages.map(({ manifest }) =>
    Object.fromEntries(installedPart(manifest)),
  );
  return {
    manifests: digestUnordered([project.manager, project.workspace, manifests]),
    lockfile: digest(lockfile === undefined ? null : readFileSync(lockfile)),
  };
}
