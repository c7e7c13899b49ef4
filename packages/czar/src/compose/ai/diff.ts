import { copyFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { clip, mustStayPrivate, scrub } from '@super-repo/core/claude';
import { exists } from '@super-repo/core/files';
import type { Git } from '@super-repo/git';

const MOST_FILES = 60;
const MOST_LINES = 5000;
const FILE_CHARACTERS = 12_000;
const ALL_CHARACTERS = 80_000;
const LOCKFILE = /[.-]lock(\.(json|yaml))?$|\.lockb$|^(go\.sum|npm-shrinkwrap\.json)$/;
// `--no-textconv` matters: a textconv filter could decrypt files that the repo keeps encrypted.
const DIFF = [
  '--literal-pathspecs',
  'diff',
  '--cached',
  '--no-renames',
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
];

/**
 * Describes the change to be committed, within size limits. With `all`, it stages everything in a
 * temporary index, so the user's index is untouched. The change counts from `base`, or else from HEAD.
 */
export async function describeChange(git: Git, all: boolean, base?: string): Promise<string> {
  const command = base ? [...DIFF, base] : DIFF;
  if (!all) return describeIndex(git, command, {});
  const index = join(await git.gitDir(), 'index');
  const env = { GIT_INDEX_FILE: `${index}.czar-${process.pid}` };
  try {
    if (exists(index)) copyFileSync(index, env.GIT_INDEX_FILE);
    await git.run(['add', '--all'], { env });
    return await describeIndex(git, command, env);
  } finally {
    rmSync(env.GIT_INDEX_FILE, { force: true });
  }
}

async function describeIndex(
  git: Git,
  command: readonly string[],
  env: NodeJS.ProcessEnv,
): Promise<string> {
  const records = (await git.run([...command, '--numstat', '-z'], { env }))
    .split('\0')
    .filter(Boolean);
  const files = records.map((record) => {
    const [added = '', removed = '', ...path] = record.split('\t');
    return {
      path: path.join('\t'),
      lines: Number(added) + Number(removed),
      size: added === '-' ? 'binary' : `+${added} -${removed}`,
    };
  });
  const diffs: string[] = [];
  let room = ALL_CHARACTERS;
  for (const { path } of files
    .filter(
      (file) =>
        file.lines <= MOST_LINES &&
        !LOCKFILE.test(basename(file.path)) &&
        !mustStayPrivate(file.path),
    )
    .slice(0, MOST_FILES)) {
    if (room <= 0) break;
    // A private key can be far from the changed lines, so scan the whole file, old and new.
    const whole = await git.run([...command, '--unified=1000000', '--', path], { env });
    if (mustStayPrivate(path, whole.replace(/^[ +-]/gm, ''))) continue;
    const diff = clip(
      scrub(await git.run([...command, '--unified=3', '--', path], { env })),
      FILE_CHARACTERS,
    );
    room -= diff.length;
    diffs.push(diff);
  }
  return files.length === 0
    ? ''
    : `<files>\n${clip(files.map(({ path, size }) => `${path} (${size})`).join('\n'), 20_000)}\n</files>\n\n<diff>\n${diffs.join('\n')}\n</diff>`;
}
