import { join } from 'node:path';
import { isFile, isRecord, readText } from '@super-repo/core/files';
import type { Git } from '@super-repo/core/git';
import { rcompare, valid } from 'semver';
import { publicPackages, readOwnProject } from '../npm/packages';

const TOML_VERSION =
  /^\[(?:package|workspace\.package|project|tool\.poetry)\]\s*\n(?:(?!\[).*\r?\n)*?version\s*=\s*["']([^"'\n]+)/m;

/**
 * The version that a repo's manifest gives, for its first release. It is read from the checkout,
 * or else from `commit`.
 */
export async function manifestVersion(git: Git, commit?: string): Promise<string | undefined> {
  const read = async (name: string): Promise<string> => {
    if (commit) return (await git.attempt(['cat-file', 'blob', `${commit}:${name}`])).stdout;
    return isFile(join(git.cwd, name)) ? readText(join(git.cwd, name)) : '';
  };
  const project = commit ? undefined : await readOwnProject(git.cwd);
  const candidates = [
    async () => (project ? publicPackages(project).map(({ version }) => version) : []),
    async () => [versionInJson(await read('package.json'))],
    async () => [versionInToml(await read('Cargo.toml'))],
    async () => [versionInToml(await read('pyproject.toml'))],
  ];
  for (const candidate of candidates) {
    // Release tools have people write a placeholder such as 0.0.0-development.
    const [highest] = (await candidate())
      .flatMap((each) => valid(each) ?? [])
      .filter((each) => !each.startsWith('0.0.0-'))
      .sort(rcompare);
    if (highest) return highest;
  }
  return undefined;
}

export function versionInToml(text: string): string | undefined {
  return TOML_VERSION.exec(text)?.[1];
}

function versionInJson(text: string): string | undefined {
  try {
    const data: unknown = JSON.parse(text.replace(/^\ufeff/, ''));
    return isRecord(data) ? String(data.version) : undefined;
  } catch {
    return undefined;
  }
}
