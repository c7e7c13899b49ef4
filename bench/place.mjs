// Where the benchmark runs: a temp folder, an environment of its own, and the peers.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../packages/cli', import.meta.url));
export const top = realpathSync(mkdtempSync(join(tmpdir(), 'super-repo-bench-')));
process.on('exit', () => rmSync(top, { recursive: true, force: true }));

// Nothing else is inherited: NODE_EXTRA_CA_CERTS alone adds 40 ms to every Node start.
export const env = {
  PATH: [dirname(process.execPath), process.env.PATH].join(delimiter),
  HOME: top,
  LANG: 'C.UTF-8',
  GIT_CONFIG_NOSYSTEM: '1',
  npm_config_update_notifier: 'false',
};

/** Writes files into a new folder, and gives its path. An object is saved as JSON. */
export function folder(name, files = {}) {
  mkdirSync(join(top, name), { recursive: true });
  for (const [file, contents] of Object.entries(files)) {
    const path = join(top, name, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof contents === 'string' ? contents : JSON.stringify(contents), {
      mode: String(contents).startsWith('#!') ? 0o755 : 0o644,
    });
  }
  return join(top, name);
}

folder('.', {
  '.gitconfig': '[user]\nname = Bench\nemail = bench@example.com\n[init]\ndefaultBranch = main\n',
});

export function shell(command, cwd, input) {
  return execFileSync('sh', ['-c', command], {
    cwd,
    env,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
}

export function ours(name, ...args) {
  return [process.execPath, join(CLI, 'bin', `${name}.js`), ...args];
}

/** F: a Node process that only spawns `sh -c true`. */
export const FLOOR = [
  process.execPath,
  join(
    folder('floor', {
      'floor.cjs':
        "require('node:child_process').spawn('/bin/sh', ['-c', 'true'], { stdio: 'inherit' });",
    }),
    'floor.cjs',
  ),
];

/** Installs an npm peer, once, and gives the folder that holds its node_modules. */
export function install(...packages) {
  const prefix = join(homedir(), '.cache', 'super-repo-bench', packages[0].replace(/\W/g, '-'));
  if (!existsSync(join(prefix, 'node_modules', '.package-lock.json'))) {
    mkdirSync(prefix, { recursive: true });
    execFileSync(
      'npm',
      ['install', '--prefix', prefix, '--no-audit', '--no-fund', '--loglevel=error', ...packages],
      { stdio: ['ignore', 'ignore', 'inherit'] },
    );
  }
  return prefix;
}

export function peer(spec, bin, ...args) {
  return [join(install(spec), 'node_modules', '.bin', bin), ...args];
}

/** A Debian peer's command. It is installed if that needs no password, and is otherwise left out. */
export function systemPeer(name, ...argv) {
  const isThere = () => spawnSync('sh', ['-c', 'command -v "$0"', argv[0]]).status === 0;
  if (!isThere() && process.getuid?.() === 0)
    spawnSync('apt-get', ['install', '-qq', '-y', name], { stdio: 'ignore' });
  if (isThere()) return argv;
  console.error(`${name} is not installed, and is left out.`);
  return undefined;
}

/**
 * Calls `use` while the host "one" runs sshd, with a round trip of 50 ms. It gets the variables
 * that lead git there. Without sshd it is not called.
 */
export async function withSshHost(use) {
  if (!systemPeer('openssh-server', '/usr/sbin/sshd')) return;
  const script = join(CLI, '..', 'testing', 'bin', 'ssh-host.js');
  const home = mkdtempSync(join(top, 'ssh-'));
  const host = spawn(process.execPath, [script, home, '50'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  await once(host.stdout, 'data');
  try {
    use({ GIT_SSH_COMMAND: `ssh -F ${join(home, 'config')}` });
  } finally {
    host.stdin.end();
  }
}
