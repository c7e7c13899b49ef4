const { spawnSync } = require('node:child_process');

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
  const { stdout } = spawnSync(process.execPath, [program, ...globals, 'list', '--json'], {
    encoding: 'utf8',
  });
  return new Map(JSON.parse(stdout || '[]').map(({ name, path }) => [name, path]));
};
