import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { pack } from 'tar-stream';
import { asData, type Files } from './sandbox';

/** Sends the request that `npm publish` would. npm takes a third of a second to do that. */
export async function publishDirectly(registry: string, files: Files): Promise<void> {
  const manifest = JSON.parse(String(asData(files['package.json'] ?? {})));
  const { name, version } = manifest as { name: string; version: string };
  const tarball = await tarballOf(files);
  const fileName = `${name.replace(/^@.*\//, '')}-${version}.tgz`;
  const dist = {
    tarball: `${registry}${name}/-/${fileName}`,
    shasum: createHash('sha1').update(tarball).digest('hex'),
    integrity: `sha512-${createHash('sha512').update(tarball).digest('base64')}`,
  };
  const answer = await fetch(registry + name.replace('/', '%2f'), {
    method: 'PUT',
    headers: { 'content-type': 'application/json', connection: 'close' },
    body: JSON.stringify({
      name,
      'dist-tags': { latest: version },
      versions: { [version]: { ...manifest, _id: `${name}@${version}`, dist } },
      _attachments: { [fileName]: { data: tarball.toString('base64'), length: tarball.length } },
    }),
  });
  if (!answer.ok) throw new Error(`Cannot publish ${name}: ${await answer.text()}`);
}

async function tarballOf(files: Files): Promise<Buffer> {
  const archive = pack();
  for (const [path, contents] of Object.entries(files))
    archive.entry({ name: `package/${path}` }, asData(contents));
  archive.finalize();
  return gzipSync(await buffer(archive));
}
