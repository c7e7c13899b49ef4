import { sandbox } from '@super-repo/testing';

/**
 * A sandbox whose config lists these repos, each with a bare remote. `repos` is name -> more
 * settings.
 */
export function stack(repos = { a: {}, b: {}, c: {} }, config = {}) {
  const box = sandbox();
  const entries = Object.entries(repos).map(([name, { files, ...more }]) => ({
    name,
    url: box.remote(name, files),
    ...more,
  }));
  return box.write({ 'super.config.json': { repos: entries, ...config } });
}

export async function cloned(...args) {
  const box = stack(...args);
  await box.out('super pull');
  return box;
}

/** Runs a command with --json, and gives its exit code and each repo's status in one line. */
export async function outcome(box, command, options) {
  const { code, stdout, stderr } = await box.run(`${command} --json`, options);
  if (!stdout) throw new Error(stderr);
  const results = JSON.parse(stdout);
  return `${code} ${(results.repos ?? results).map(({ name, status }) => `${name}:${status}`).join(' ')}`;
}

/** All that a user could lose in a repo. */
export function snapshot(box, folder) {
  return {
    head: box.git(folder, 'rev-parse', 'HEAD'),
    status: box.git(folder, 'status', '-sb'),
    unstaged: box.git(folder, 'diff'),
    staged: box.git(folder, 'diff', '--cached'),
  };
}

export const hook = (body) => `#!/bin/sh\n${body}\n`;

export const A = '.super/a';
export const THEIRS = '../elsewhere/a';
export const COMMIT = "super commit -m 'fix: x'";

/** Runs shell lines in a folder. Each must succeed. */
export const sh = (box, cwd, script) => box.out(`set -e\n${script}`, { cwd });

/** A remote's refs, by short name, each with its commit's subject. */
export function refsOf(box, name) {
  const lines = box.git(
    `../remotes/${name}.git`,
    'for-each-ref',
    '--format=%(refname:lstrip=2) %(subject)',
  );
  return Object.fromEntries(
    lines.split('\n').map((line) => [line.split(' ')[0], line.replace(/^\S+ /, '')]),
  );
}

/** Adds a remote to the clone of `a`, which starts as a copy of its origin. Gives its path. */
export function addRemote(box, name) {
  const path = box.path(`../remotes/${name}.git`);
  box.git('.', 'clone', '-q', '--bare', '../remotes/a.git', path);
  box.git(A, 'remote', 'add', '-f', name, path);
  return path;
}

/** Runs a command with --json, and gives the first repo's result. */
export const first = async (box, command, options) =>
  (await box.json(`${command} --json`, options))[0];

/** Changes settings of the first repo in the config. */
export function configure(box, settings) {
  const config = JSON.parse(box.read('super.config.json'));
  Object.assign(config.repos[0], settings);
  return box.write({ 'super.config.json': config });
}
