// Takes a fresh clone to a working `rune`, with only Node, npm and git on the machine.
// Its arguments are further Nx targets: an install from a git URL also needs `types`.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(`${cwd}/package.json`, 'utf8'));

// npm hands its settings down as variables. When it installs us from git, some (global, prefix,
// omit) would misdirect the install here.
const MISLEADING =
  /^npm_config_(global|location|prefix|local_prefix|omit|include|production|save.*|force|dry_run)$/i;
const inherited = Object.entries(process.env).filter(([name]) => !MISLEADING.test(name));
const env = { ...Object.fromEntries(inherited), NX_DAEMON: 'false', NX_NO_CLOUD: 'true' };

function run(command) {
  const { status } = spawnSync(command, { cwd, env, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

// `prepare` also runs at the end of `pnpm install`, when only the build is left to do.
// The user agent would not tell: npm passes on the one that it inherits.
const installed =
  process.env.npm_lifecycle_event === 'prepare' &&
  /pnpm[^/\\]*$/.test(process.env.npm_execpath ?? '');
if (!installed) {
  const flags =
    '--frozen-lockfile --ignore-scripts --prod=false --config.confirm-modules-purge=false';
  run(`npx --yes ${packageManager} install ${flags}`);
}
run(`npx nx run-many --projects cli --targets ${['build', ...process.argv.slice(2)].join()}`);
