import { lstatSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileError, isRecord } from '@super-repo/core/files';
import type { Package } from '../stack/manifests/projects';
import type { Siblings } from '../stack/manifests/siblings';
import { digest, digestUnordered } from './digest';
import { isCurrent, isGone, type Listing, listFiles } from './listing';
import { binsOf, installedPartOfCopy, manifestOfCopy } from './manifest';
import { type Mark, readListing } from './mark';

/** A sibling's package as it is now, and so what each copy of it must hold. */
export interface Source {
  package: Package;
  folder: string;
  manifest: Record<string, unknown>;
  listing: Listing;
  /** The mark of a copy that is installed from this. */
  mark: Mark;
}

export interface SourceFile {
  data: Buffer;
  mode: number;
}

/** Looks at each package once, however many projects use it, until its repo is read again. */
export class Sources {
  private readonly seen = new WeakMap<Package, Promise<Source>>();
  private readonly listings = new Map<string, Listing>();

  /** `leaveOut` holds the folders that are no part of any package, such as other repos. */
  constructor(
    private readonly siblings: Siblings,
    private readonly leaveOut: readonly string[],
  ) {}

  /** If nothing has changed, the listing in an earlier `copy` saves walking the folders again. */
  of(each: Package, copy?: string): Promise<Source> {
    const source = this.seen.get(each) ?? this.read(each, copy);
    this.seen.set(each, source);
    return source;
  }

  private async read(each: Package, copy: string | undefined): Promise<Source> {
    const { folder, manifest } = await manifestOfCopy(each, this.siblings);
    const bin = binsOf(manifest);
    const known = this.listings.get(folder) ?? (copy === undefined ? undefined : readListing(copy));
    const modules = each.project.packages.map((other) => join(other.folder, 'node_modules'));
    const listing =
      known && isCurrent(folder, known)
        ? known
        : await listFiles(
            folder,
            forListing(manifest, bin),
            new Set([...this.leaveOut, ...modules]),
          );
    this.listings.set(folder, listing);
    const mark = {
      installed: digestUnordered([each.project.repo.name, installedPartOfCopy(manifest)]),
      lackedBins: Object.values(bin).filter((path) => !hasFile(listing, path)),
      manifest: digest(manifest),
      listing: listing.id,
    };
    return { package: each, folder, manifest, listing, mark };
  }
}

export function hasFile({ files }: Listing, path: string): boolean {
  return files.some(([other]) => other === path);
}

/** Reads a file as a copy must have it. Undefined if it has just been deleted. */
export function readSourceFile({ folder, manifest }: Source, path: string): SourceFile | undefined {
  if (path === 'package.json')
    return { data: Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`), mode: 0o644 };
  const { directories } = manifest;
  // A package manager makes commands executable, whatever their mode in the checkout.
  const isBin =
    Object.values(binsOf(manifest)).includes(path) ||
    (isRecord(directories) && path.startsWith(posix.join(String(directories.bin), '/')));
  const file = join(folder, path);
  try {
    return {
      data: readFileSync(file),
      mode: isBin || lstatSync(file).mode & 0o100 ? 0o755 : 0o644,
    };
  } catch (error) {
    if (isGone(error)) return undefined;
    throw fileError('read', file, error);
  }
}

/** npm's walk expects these fields in their normal form, and throws for any other. */
function forListing(
  { main, browser, files }: Record<string, unknown>,
  bin: Record<string, string>,
): Record<string, unknown> {
  const asPath = (value: unknown): unknown => typeof value === 'string' && value;
  return {
    main: asPath(main),
    browser: asPath(browser),
    bin,
    files: Array.isArray(files) && files.filter((each) => typeof each === 'string' && each !== ''),
  };
}
