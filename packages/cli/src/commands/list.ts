import { redact } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { formatTable, outStyle, printJson, printNote, printText } from '@super-repo/core/terminal';
import { selectRepos } from '../stack/select';
import { type Flags, NO_REPOS, openStack } from './flags';

export async function listCommand(flags: Flags): Promise<number> {
  const repos = selectRepos(await openStack(flags), flags).map(
    ({ name, type, path, linked, url, branch, description, tags, dependsOn }) => ({
      name,
      type,
      path,
      linked,
      url: url === undefined ? null : redact(url),
      branch: branch ?? null,
      description: description ?? null,
      tags,
      dependsOn,
    }),
  );
  if (flags.json) printJson(repos);
  else if (repos.length === 0) printNote(NO_REPOS);
  else {
    const { bold, cyan, dim } = outStyle;
    const rows = formatTable(
      repos.map(({ name, linked, url, path, description, tags }) => [
        `  ${cyan(name)}${linked ? ' [linked]' : ''}`,
        dim(url ?? displayPath(path)),
        [description, ...tags.map((tag) => dim(`#${tag}`))].filter(Boolean).join(' '),
      ]),
    );
    const types = [...new Set(repos.map(({ type }) => type))].sort(
      (a, b) => Number(b === 'stack') - Number(a === 'stack'),
    );
    printText(
      types
        .map((type) =>
          [bold(type), ...rows.filter((_, index) => repos[index]?.type === type)].join('\n'),
        )
        .join('\n\n'),
    );
  }
  return 0;
}
