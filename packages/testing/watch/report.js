const { spawnSync } = require('node:child_process');
const { readdirSync, readFileSync } = require('node:fs');
const { join, resolve } = require('node:path');

/**
 * Reads a command's report as rows of `{ name, status, text }`. With --json, rows have `pushes`.
 */
exports.readReport = ({ args, stdout }) => {
  if (args.includes('--json'))
    return (stdout.startsWith('[') ? JSON.parse(stdout) : []).map((row) => ({
      ...row,
      pushes: row.pushes ?? [],
      text: `${row.detail ?? ''}\n${row.hint ?? ''}`,
    }));
  return [...stdout.matchAll(/^[✓✗-] (.+?) {2,}([a-z-]+)(.*(?:\n {4}.*)*)/gm)].map(
    ([, name, status, text]) => ({ name, status, text }),
  );
};

/** Maps each repo's name to its folder, under the same config as the command. */
exports.readFolders = ({ program, args }) => {
  const globals = args.filter((_, index) =>
    [args[index], args[index - 1]].some((arg) => /^(-[cd]|--config|--dir)$/.test(arg)),
  );
  const repos = (globals.length === 0 && readPlainConfig()) || askSuper(program, globals);
  return new Map(repos.map(({ name, path }) => [name, path]));
};

/** Nearly every test has one JSON config in the current folder, so super need not start again. */
function readPlainConfig() {
  const configs = readdirSync('.').filter((name) => name.startsWith('super.config.'));
  if (configs.join() !== 'super.config.json') return undefined;
  const {
    repos = [],
    outputDir = '.super',
    ...rest
  } = JSON.parse(readFileSync(configs[0], 'utf8'));
  const places = repos.map(({ name, dir, path = dir }) => [name, path ?? join(outputDir, name)]);
  if (rest.extends || places.some(([, place]) => place.startsWith('~'))) return undefined;
  return places.map(([name, place]) => ({ name, path: resolve(place) }));
}

function askSuper(program, globals) {
  const { stdout } = spawnSync(process.execPath, [program, ...globals, 'list', '--json'], {
    encoding: 'utf8',
  });
  return stdout.startsWith('[') ? JSON.parse(stdout) : [];
}
