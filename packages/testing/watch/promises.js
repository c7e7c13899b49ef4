// What super promises, whatever the command: every push is reported, no work is lost, and a repo
// that fails is left as it was.
const { spawnSync } = require('node:child_process');
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { readFolders, readReport } = require('./report');

/** The words with which a failed row admits that its repo has changed. */
const ADMITTED =
  /another program has changed|commit \w+ is kept|its commit stays|The repo itself has moved|back on .*, then|from an earlier atomic commit/;

exports.findBrokenPromises = (run, before, after) => {
  const rows = /^(status|diff|log|grep)$/.test(run.command) ? [] : readReport(run);
  return [...checkRemotes(run, rows, before, after), ...checkCheckouts(run, rows, before, after)];
};

function* checkRemotes({ args }, rows, before, after) {
  const reported = args.includes('--dry-run') ? [] : rows;
  for (const [remote, old] of before.remotes) {
    const now = after.remotes.get(remote) ?? old;
    for (const ref of new Set([...old.keys(), ...now.keys()])) {
      const [from, to] = [old.get(ref), now.get(ref)];
      if (from === to) continue;
      if (!to || (from && !losesOnlyReported(remote, from, to, reported)))
        yield `${ref} of ${remote} was deleted or rewound`;
      else if (!reported.some((row) => names(row, remote, ref, to)))
        yield `${ref} of ${remote} moved, and the report does not say so`;
    }
  }
  for (const { name, status, pushes = [] } of reported)
    for (const { urls, ref, commit, commits } of pushes) {
      const copies = [...after.remotes].filter(([remote]) =>
        urls.some((url) => url.endsWith(remote)),
      );
      const lacking = copies.filter(([, refs]) => refs.get(ref) !== commit).length;
      if (commits > 0 && lacking > (status === 'failed' ? Math.max(0, copies.length - 1) : 0))
        yield `${name} is reported as pushed to ${ref}, which is elsewhere`;
    }
}

/** A forced push must list each commit that it takes away. */
function losesOnlyReported(remote, from, to, rows) {
  const replaced = rows.flatMap(({ pushes = [] }) =>
    pushes.flatMap(({ replaces = [] }) => replaces),
  );
  const lost = git(remote, ['rev-list', from, `^${to}`])
    ?.split('\n')
    .filter(Boolean);
  return lost?.every((id) => replaced.some(({ commit }) => commit === id));
}

function names({ status, text, pushes }, remote, ref, commit) {
  const short = ref.replace(/^refs\/(heads|tags)\//, '');
  if (/a hook has pushed it/.test(text)) return true;
  if (!pushes)
    return (
      (status === 'pushed' || text.includes('pushed ')) &&
      (text.includes(short) || text.includes('with the submodule'))
    );
  return pushes.some(
    (push) =>
      push.submodules.length > 0 ||
      (push.urls.some((url) => url.endsWith(remote)) &&
        ((push.ref === ref && push.commit === commit) || push.tags.includes(short))),
  );
}

function* checkCheckouts(run, rows, before, after) {
  let folders;
  const isRecovering = /cut short, and has been undone/.test(run.stderr);
  for (const [folder, old] of before.checkouts) {
    const now = after.checkouts.get(folder);
    const changed = changedFiles(old, now);
    const moved = [
      ...(old.head === now?.head && old.commit === now?.commit ? [] : ['HEAD']),
      ...(now && isSameIndex(folder, old, now) ? [] : ['the index']),
      ...changed,
    ];
    if (moved.length === 0 || old.isMarked) continue;
    folders ??= readFolders(run);
    // A submodule answers to the row of the innermost repo that holds it.
    const [name, root] =
      [...folders]
        .filter(([, path]) => `${folder}/`.startsWith(`${path}/`))
        .sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
    const row = rows.find((each) => each.name === name);
    const isAdmitted = ADMITTED.test(row?.text ?? '');
    // In a commit only a hook writes files, and the hook is the user's.
    const lost =
      run.command === 'commit' || !now
        ? []
        : changed.filter((path) => !isOwnFile(path) && wasWork(folder, old, path));
    if (lost.length > 0 && !/another program has changed/.test(row?.text ?? ''))
      yield `work was lost in ${folder}: ${lost.join(', ')}`;
    const mayMove =
      /^(updated|switched|created|committed|pushed)$/.test(row?.status) &&
      !/^(push|pr)$/.test(run.command);
    const isMarked =
      now?.isMarked || (folder !== root && after.checkouts.get(root)?.hasSubmodulesToFollow);
    const others = moved.filter((path) => !isOwnFile(path));
    if (others.length > 0 && /Nothing was changed/.test(row?.text ?? '') && !isRecovering)
      yield `${name} says "Nothing was changed", but ${others.join(', ')} changed in ${folder}`;
    else if (others.length > 0 && !mayMove && !isAdmitted && !isMarked && !isRecovering)
      yield `${others.join(', ')} changed in ${folder}, and the report says: ${row?.status ?? 'nothing'}`;
  }
}

/** super's own files, when the project's root is a checkout too. */
function isOwnFile(path) {
  return path === 'super.lock.json' || path.startsWith('.super/');
}

function changedFiles(old, now) {
  const files = now?.files ?? new Map();
  return [...new Set([...old.files.keys(), ...files.keys()])].filter((path) => {
    const [a, b] = [old.files.get(path), files.get(path)];
    return !a || !b || a.mode !== b.mode || !a.data.equals(b.data);
  });
}

/** Whether a file held anything but what its commit has. */
function wasWork(folder, { files, commit }, path) {
  const file = files.get(path);
  if (!file) return false;
  const input = Buffer.concat([Buffer.from(`${commit}:`), file.name]);
  const committed = commit && git(folder, ['cat-file', '--batch-check=%(objectname)'], { input });
  const hash = (...flags) =>
    git(folder, ['hash-object', '--stdin', ...flags], { input: file.data });
  return !committed || (hash('--no-filters') !== committed && hash(`--path=${path}`) !== committed);
}

/** git rewrites the index to note file times, so compare only its entries and their marks. */
function isSameIndex(folder, old, now) {
  if (old.index?.equals(now.index ?? Buffer.alloc(0)) ?? !now.index) return true;
  const scratch = mkdtempSync(join(tmpdir(), 'index-'));
  const entries = ({ index }, name) => {
    if (index) writeFileSync(join(scratch, name), index);
    return git(folder, ['ls-files', '--stage', '-v'], {
      env: { GIT_INDEX_FILE: join(scratch, name) },
    });
  };
  const isSame = entries(old, 'old') === entries(now, 'now');
  rmSync(scratch, { recursive: true });
  return isSame;
}

/** Gives undefined if git fails. */
function git(cwd, args, { input, env } = {}) {
  const { PATH, HOME } = process.env;
  const { status, stdout } = spawnSync('git', args, {
    cwd,
    input,
    encoding: 'utf8',
    env: { PATH, HOME, ...env },
  });
  return status === 0 ? stdout.trim() : undefined;
}
