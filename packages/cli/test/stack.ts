import { sandbox } from '@super-repo/testing';

/** A sandbox whose config lists these repos, each with a bare remote. `repos` is name -> more settings. */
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
