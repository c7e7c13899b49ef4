import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { race, target } from '../measure.mjs';
import { folder, install, ours, peer, shell } from '../place.mjs';

const COMMITS = 10_000;
const prefix = install('conventional-changelog@7', 'conventional-changelog-conventionalcommits@9');
const cwd = folder('notes', { 'package.json': { name: 'app', version: '2.0.0' } });
symlinkSync(join(prefix, 'node_modules'), join(cwd, 'node_modules'));

// Every commit is of a type that all three tools list, so that they write the same entries.
const history = Array.from({ length: COMMITS + 1 }, (_, n) => {
  const type = ['fix', 'feat', 'fix', 'perf'][n % 4];
  const note = n % 100 === 50 ? `\nBREAKING CHANGE: option ${n} is gone` : '';
  const text = `${type}(part${n % 7}): change thing${n}\n\nIt failed at times.\n\nCloses #${n}${note}\n`;
  return `commit refs/heads/main\ncommitter Bench <bench@example.com> ${1e9 + n} +0000\ndata ${text.length}\n${text}\n`;
});
shell('git init -q && git fast-import --quiet', cwd, history.join(''));
shell(`git tag v1.0.0 HEAD~${COMMITS} && git remote add origin https://github.com/team/app`, cwd);

const entries = {
  czar: ours('czar', 'changelog'),
  'conventional-changelog': [
    join(prefix, 'node_modules', '.bin', 'conventional-changelog'),
    '--preset',
    'conventionalcommits',
    '--stdout',
  ],
  'git-cliff': peer('git-cliff@2', 'git-cliff', '--unreleased', '--offline'),
};
for (const [name, argv] of Object.entries(entries)) {
  const listed = new Set(
    shell(
      argv
        .map((word) => `'${word}'`)
        .join(' ')
        .concat(' 2>/dev/null'),
      cwd,
    ).match(/thing\d+/g),
  );
  if (listed.size !== COMMITS)
    throw new Error(`${name} lists ${listed.size} of ${COMMITS} commits.`);
}

const times = race('Release notes for 10,000 commits', entries, { cwd, rounds: 7, warmUps: 1 });
target(
  'czar changelog against conventional-changelog',
  times.czar / times['conventional-changelog'],
  { most: 0.5, unit: ' x' },
);
