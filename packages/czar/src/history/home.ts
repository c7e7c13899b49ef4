import { join } from 'node:path';
import { isFile, isRecord, readJson } from '@super-repo/core/files';
import { type Git, readSettings } from '@super-repo/git';
import { findHostedRepo } from '@super-repo/git/github';
import type { ReleaseSettings } from '../config/release';
import { webUrlOf } from '../versions/links';

/** The repo's web address: from the config, else from its remote, else from package.json. */
export async function homeOf(git: Git, { url }: ReleaseSettings): Promise<string | undefined> {
  if (url) return url;
  const settings = await readSettings(git);
  const remote = settings.remoteToFetch(await git.run(['branch', '--show-current']));
  const urls = remote ? [...settings.all(`remote.${remote}.url`), settings.fetchUrl(remote)] : [];
  const direct = urls.map(webUrlOf).find(Boolean);
  if (direct) return direct;
  // The host may be an alias from the ssh config.
  const hosted = await findHostedRepo(urls);
  const aliased = hosted && webUrlOf(`ssh://${hosted.host}/${hosted.owner}/${hosted.name}`);
  return aliased ?? webUrlOf(await declaredUrl(join(git.cwd, 'package.json')));
}

async function declaredUrl(path: string): Promise<string> {
  const manifest = isFile(path) ? await readJson(path).catch(() => undefined) : undefined;
  const repository = isRecord(manifest) ? manifest.repository : undefined;
  const url = isRecord(repository) ? repository.url : repository;
  // npm takes a bare OWNER/NAME to be on GitHub.
  return typeof url === 'string' ? url.replace(/^(?=[\w-]+\/[\w.-]+$)/, 'github:') : '';
}
