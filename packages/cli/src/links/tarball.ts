import { buffer } from 'node:stream/consumers';
import { createGzip } from 'node:zlib';
import { LISTING_FILE, MARK_FILE, toStored } from './mark';
import { readSourceFile, type Source } from './sources';

const packed = new WeakMap<Source, Promise<Buffer>>();

/** Packs a source with its mark. It starts no package manager, and runs none of its scripts. */
export function tarballOf(source: Source): Promise<Buffer> {
  const tarball = packed.get(source) ?? pack(source);
  packed.set(source, tarball);
  return tarball;
}

function pack(source: Source): Promise<Buffer> {
  const archive = (require('tar-stream') as typeof import('tar-stream')).pack();
  const add = (path: string, data: Buffer, mode = 0o644): unknown =>
    archive.entry({ name: `package/${path}`, mode }, data);
  for (const path of ['package.json', ...source.listing.files.map(([each]) => each)]) {
    const file = readSourceFile(source, path);
    if (file) add(path, file.data, file.mode);
  }
  add(MARK_FILE, toStored(source.mark));
  add(LISTING_FILE, toStored(source.listing));
  archive.finalize();
  return buffer(archive.pipe(createGzip({ level: 1 })));
}
