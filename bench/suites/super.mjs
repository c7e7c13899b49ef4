import { peakMemory, race, target } from '../measure.mjs';
import { folder, ours, shell, systemPeer, withSshHost } from '../place.mjs';

const files = Object.fromEntries(
  Array.from({ length: 50 }, (_, n) => [
    `src/part${n % 5}/file${n}.js`,
    `export const value = ${n};\n`,
  ]),
);
const seed = folder('seed', files);
shell(
  'git init -q && git add . && git commit -qm start && git clone -q --bare . ../origin.git && git clone -q --template= --no-local ../origin.git ../model',
  seed,
);
const url = `one:${seed}/../origin.git`;
shell(`git -C ../model remote set-url origin '${url}'`, seed);

function stack(count) {
  const names = Array.from({ length: count }, (_, n) => `r${n}`);
  const cwd = folder(`stack-${count}`, {
    'super.config.json': { outputDir: 'repos', repos: names.map((name) => ({ name, url })) },
    list: names.map((name) => `repos/${name}\n`).join(''),
    '.mrconfig': names.map((name) => `[repos/${name}]\n`).join(''),
  });
  // A copied index is stale, and one as new as its files is not trusted, until git has written it
  // again.
  shell(
    'mkdir repos; for repo in $(cat list); do cp -R ../model "$repo"; done; sleep 2; for repo in $(cat list); do git -C "$repo" status -s; done',
    cwd,
  );
  return cwd;
}

const [cwd, large] = [stack(100), stack(1000)];
const xargs = (jobs, command) => ['sh', '-c', `xargs -P${jobs} -I{} git -C {} ${command} < list`];
const gita = systemPeer('gita', 'gita', 'll');
if (gita) shell('gita add repos/*', cwd);
const within256 = ['sh', '-c', 'ulimit -n 256 && exec "$@"', 'sh', ...ours('super', 'status')];

const status = race(
  'The status of 100 repos',
  {
    'xargs -P4 git status': xargs(4, 'status --porcelain=v2 --branch'),
    'super status': ours('super', 'status'),
    vcstool: systemPeer('vcstool', 'vcs', 'status', 'repos'),
    myrepos: systemPeer('myrepos', 'mr', '--trust-all', '-j4', 'status'),
    gita,
    'super status, 1,000 repos': { argv: within256, cwd: large },
  },
  { cwd, rounds: 11 },
);
target('super status', status['super status'] / status['xargs -P4 git status'], {
  most: 1.6,
  unit: ' x',
});
target(
  '1,000 repos against 100, within ulimit -n 256',
  status['super status, 1,000 repos'] / status['super status'],
  { most: 11, unit: ' x' },
);
target('peak memory for 1,000 repos', peakMemory(within256, large), { most: 200, unit: ' MB' });

await withSshHost((env) => {
  folder('stack-100', {
    'unshared.json': { extends: './super.config.json', ssh: { share: false } },
  });
  const pull = race(
    'An up-to-date pull of 100 repos, from sshd with a round trip of 50 ms',
    {
      'xargs -P8 git pull': { argv: xargs(8, 'pull --ff-only'), env },
      'super pull': { argv: ours('super', 'pull'), env },
      'super pull, without sharing': { argv: ours('super', '-c', 'unshared.json', 'pull'), env },
    },
    { cwd, rounds: 5, warmUps: 1 },
  );
  target('super pull', pull['super pull'] / pull['xargs -P8 git pull'], { most: 0.3, unit: ' x' });
});
