import type { Git } from '../git';

/** A commit that a push would send. */
export interface Outgoing {
  id: string;
  parents: string[];
  message: string;
  /** What it adds or changes. For a merge, only what differs from all its parents. */
  files: { path: string; id: string; kind: 'file' | 'submodule' }[];
  deleted: string[];
}

/** The commits that `tips` hold and none of `held` does. What this repo lacks is passed over. */
export interface Range {
  tips: readonly string[];
  held: readonly string[];
}

// A push sends the real objects, whatever "git replace" shows in their place. The other flags
// override the settings that change what a log shows.
const LOG = [
  '--no-replace-objects',
  'log',
  '-z',
  '--format=%H %P%n%B',
  '--reverse',
  '--topo-order',
  '--raw',
  '-c',
  '--root',
  '--no-abbrev',
  '--no-renames',
  '--no-relative',
  '--no-color',
  '--no-show-signature',
  '--encoding=UTF-8',
  '--ignore-submodules=none',
];

/** Reads the commits of a range, parents first. */
export async function readOutgoing(git: Git, range: Range): Promise<Outgoing[]> {
  const records = (await walk(git, LOG, range)).split('\0');
  const commits: Outgoing[] = [];
  for (let index = 0; index < records.length; index++) {
    const record = records[index]?.trimStart() ?? '';
    if (record.startsWith(':')) addFile(commits.at(-1), record, records[++index] ?? '');
    else if (record !== '') {
      const [ids = '', ...lines] = record.split('\n');
      const [id = '', ...parents] = ids.trim().split(' ');
      commits.push({ id, parents, message: lines.join('\n'), files: [], deleted: [] });
    }
  }
  return commits;
}

/** The ids of a range's commits, the newest first. */
export async function listCommits(git: Git, range: Range): Promise<string[]> {
  const ids = await walk(git, ['--no-replace-objects', 'rev-list', '--topo-order'], range);
  return ids.split('\n').filter(Boolean);
}

function walk(git: Git, args: readonly string[], { tips, held }: Range): Promise<string> {
  const input = [...tips, ...held.map((commit) => `^${commit}`), ''].join('\n');
  return git.run([...args, '--ignore-missing', '--stdin', '--'], { input });
}

/** A record has a mode for each parent and for the commit, then their ids, and then a status. */
function addFile(commit: Outgoing | undefined, record: string, path: string): void {
  const fields = record.split(' ');
  const mode = fields[(fields.length - 3) / 2];
  const id = fields.at(-2) ?? '';
  if (mode === '000000') commit?.deleted.push(path);
  else if (mode === '160000') commit?.files.push({ path, id, kind: 'submodule' });
  else if (mode !== '120000') commit?.files.push({ path, id, kind: 'file' });
}
