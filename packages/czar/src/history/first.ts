import { join } from 'node:path';
import { messageOf } from '@super-repo/core/errors';
import {
  decodeLeniently,
  isFile,
  isRecord,
  parseToml,
  readNames,
  refuseNul,
  tableAt,
} from '@super-repo/core/files';
import type { Git } from '@super-repo/git';
import { rcompare, valid } from 'semver';
import { publicPackages, readOwnProject } from '../npm/packages';

export const TOML_MANIFESTS = ['Cargo.toml', 'pyproject.toml'];
const TOML_TABLES = [['package'], ['workspace', 'package'], ['project'], ['tool', 'poetry']];

/**
 * The version that a repo's manifest gives, for its first release. It is read from the checkout,
 * or else from `commit`. The warnings name each manifest whose version cannot be used.
 */
export async function manifestVersion(
  git: Git,
  commit?: string,
): Promise<{ version?: string; warnings: string[] }> {
  const warnings: string[] = [];
  const read = async (name: string): Promise<string> => {
    if (commit) return readCommitted(git, commit, name);
    return isFile(join(git.cwd, name)) ? readNames(join(git.cwd, name)) : '';
  };
  const project = commit ? undefined : await readOwnProject(git.cwd);
  const candidates = [
    async () => (project ? publicPackages(project).map(({ version }) => version) : []),
    async () => [versionInJson(await read('package.json'))],
    ...TOML_MANIFESTS.map((name) => async () => {
      const { version, fault } = versionInToml(await read(name), name);
      if (fault) warnings.push(`${fault} Its version is not used.`);
      else if (version && !valid(version))
        warnings.push(
          `${name} has the version ${version}, which is not of the form 1.2.3. Give the first version with --as.`,
        );
      return [version];
    }),
  ];
  for (const candidate of candidates) {
    // Release tools have people write a placeholder such as 0.0.0-development.
    const [highest] = (await candidate())
      .flatMap((each) => valid(each) ?? [])
      .filter((each) => !each.startsWith('0.0.0-'))
      .sort(rcompare);
    if (highest) return { version: highest, warnings };
  }
  return { warnings };
}

/** Empty if the commit has no such file. */
async function readCommitted(git: Git, commit: string, name: string): Promise<string> {
  const bytes = await git.readBlob(`${commit}:${name}`).catch(() => Buffer.alloc(0));
  const text = decodeLeniently(bytes);
  refuseNul(text, name);
  return text;
}

export function versionInToml(text: string, path: string): { version?: string; fault?: string } {
  try {
    const data = parseToml(text, path);
    const version = TOML_TABLES.map((keys) => tableAt(data, ...keys).version).find(
      (each) => typeof each === 'string',
    );
    return version === undefined ? {} : { version };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

function versionInJson(text: string): string | undefined {
  try {
    const data: unknown = JSON.parse(text);
    return isRecord(data) ? String(data.version) : undefined;
  } catch {
    return undefined;
  }
}
