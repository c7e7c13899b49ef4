import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { figure, peakMemory, race, target } from '../measure.mjs';
import { folder, ours, shell, top, withSshHost } from '../place.mjs';

const names = Array.from({ length: 100 }, (_, n) => `r${n}`);
const files = Object.fromEntries(
  Array.from({ length: 50 }, (_, n) => [
    `src/part${n % 5}/file${n}.js`,
    `export const value = ${n};\n`.repeat(200),
  ]),
);
shell(
  `git init -q && git add . && git commit -qm start && git switch -qc other &&
  echo more >> src/part1/file1.js && git commit -qam other && git switch -q main`,
  folder('changes-seed', files),
);

/** 100 clones, each with a remote of its own. `host` starts the URLs. */
function stack(name, host = '') {
  const urlOf = (repo) => `${host}${join(top, name, 'remotes', repo)}.git`;
  const cwd = folder(name, {
    'super.config.json': {
      outputDir: 'repos',
      repos: names.map((repo) => ({ name: repo, url: urlOf(repo) })),
    },
    list: names.map((repo) => `repos/${repo}\n`).join(''),
  });
  const clones = names.map(
    (repo) => `git clone -q --bare --no-local ../changes-seed remotes/${repo}.git
    git clone -q remotes/${repo}.git repos/${repo}
    git -C repos/${repo} remote set-url origin '${urlOf(repo)}'`,
  );
  // git does not trust an index that is as new as its files, until it has written it again.
  shell(`${clones.join('\n')}\nsleep 2; xargs -I{} git -C {} status -s < list`, cwd);
  return cwd;
}

const xargs = (jobs, command) => ['sh', '-c', `xargs -P${jobs} -I{} ${command} < list`];

function edit(cwd) {
  for (const repo of names)
    appendFileSync(join(cwd, 'repos', repo, 'src/part0/file0.js'), '// edited\n');
}

function raceCommits(title, { cwd, jobs, env, rounds }) {
  const script = `sh -c 'cd {} && git add -A && git commit -qm "fix: edit" && git push -q'`;
  const [theirs, mine] = Object.values(
    race(
      title,
      {
        [`xargs -P${jobs} git add, commit and push`]: {
          argv: xargs(jobs, script),
          env,
          before: edit,
        },
        'super commit': { argv: ours('super', 'commit', '-m', 'fix: edit'), env, before: edit },
      },
      { cwd, rounds, warmUps: 1 },
    ),
  );
  return mine / theirs;
}

const cwd = stack('changes');

const toMain = () => shell('xargs -P4 -I{} git -C {} switch -q main < list', cwd);
const switching = race(
  'Switching 100 repos to a branch that differs in one file',
  {
    'xargs -P4 git switch': { argv: xargs(4, 'git -C {} switch -q other'), before: toMain },
    'super switch': { argv: ours('super', 'switch', 'other'), before: toMain },
  },
  { cwd, rounds: 7, warmUps: 1 },
);
target('super switch', switching['super switch'] / switching['xargs -P4 git switch'], {
  most: 5,
  unit: ' x',
});
toMain();

edit(cwd);
const diff = race(
  'The diff of 100 repos, each with one edited file',
  { 'xargs -P4 git diff': xargs(4, 'git -C {} diff'), 'super diff': ours('super', 'diff') },
  { cwd, rounds: 11 },
);
target('super diff', diff['super diff'] / diff['xargs -P4 git diff'], { most: 4, unit: ' x' });

const grep = ours('super', 'grep', 'value');
race(
  'A search of 100 repos that matches a million lines',
  { 'xargs -P4 git grep': xargs(4, 'git -C {} grep -n value'), 'super grep': grep },
  { cwd, rounds: 5, warmUps: 1 },
);
target('peak memory of super grep', peakMemory(grep, cwd), { most: 150, unit: ' MB' });

/** On a feature branch, super first asks each remote whether the branch has been deleted. */
function raceOnBothBranches(where, { most, ...options }) {
  const title = `Committing and pushing in 100 repos, ${where}`;
  target(`super commit, ${where}`, raceCommits(title, options), { most, unit: ' x' });
  shell('xargs -P4 -I{} git -C {} switch -q other < list', options.cwd);
  const onFeature = raceCommits(`${title}, on a feature branch`, options);
  figure('the same on a feature branch', onFeature, ' x');
}

raceOnBothBranches('with local remotes', { cwd, jobs: 4, rounds: 7, most: 2 });

await withSshHost((env) =>
  raceOnBothBranches('over ssh with a round trip of 50 ms', {
    cwd: stack('changes-ssh', 'one:'),
    jobs: 8,
    env,
    rounds: 3,
    most: 0.5,
  }),
);
