// What the demos share: a temp folder with local repos, and a way to show commands at work in it.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Copies these example folders into one temp project, whose `repos/*` become bare remotes. */
export function openWorkshop(...examples) {
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'super-repo-demo-')));
  process.on('exit', () => rmSync(top, { recursive: true, force: true }));
  const cwd = join(top, 'project');
  for (const example of examples) cpSync(here(example), cwd, { recursive: true });
  mkdirSync(join(top, 'bin'));
  for (const name of ['rune', 'super', 'czar'])
    symlinkSync(here(`../packages/cli/bin/${name}.js`), join(top, 'bin', name));
  // The user's own git settings, such as signing and hooks, have no place in a demo.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'));
  const env = {
    ...Object.fromEntries(inherited),
    PATH: join(top, 'bin') + delimiter + process.env.PATH,
    GIT_CONFIG_GLOBAL: join(top, 'gitconfig'),
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_PAGER: 'cat',
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  };
  const git = (folder, ...args) =>
    execFileSync('git', args, { cwd: join(cwd, folder), env, stdio: 'pipe' });
  git('.', 'config', '--global', 'user.name', 'Demo');
  git('.', 'config', '--global', 'user.email', 'demo@example.com');
  for (const name of ['api', 'web']) {
    const folder = `repos/${name}`;
    git(folder, 'init', '-b', 'main');
    git(folder, 'add', '.');
    git(folder, 'commit', '-m', 'feat: start');
    git('.', 'clone', '--bare', folder, `remotes/${name}.git`);
  }
  return (command) => {
    console.log(`\n$ ${command}`);
    const { status } = spawnSync(command, { cwd, env, shell: true, stdio: 'inherit' });
    if (status !== 0) process.exit(status ?? 1);
  };
}
