import { symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compareVerdicts } from '../commitlint-verdicts.mjs';
import { peakMemory, race, target } from '../measure.mjs';
import { CLI, FLOOR, folder, install, ours, shell } from '../place.mjs';

const prefix = install('@commitlint/cli@20', '@commitlint/config-conventional@20');
const preset = join(prefix, 'commitlint.config.json');
writeFileSync(preset, JSON.stringify({ extends: ['@commitlint/config-conventional'] }));
const commitlint = (...args) => [
  join(prefix, 'node_modules', '.bin', 'commitlint'),
  '--config',
  preset,
  ...args,
];
const message = 'feat(api): add paging\n\nLists grew long.\n\nCloses #12\n';
const cwd = folder('czar', { message });
const history = Array.from({ length: 10_001 }, (_, n) => {
  const text = `fix(part${n % 7}): mend fault ${n}\n\nIt failed at times.\n\nCloses #${n}\n`;
  return `commit refs/heads/main\ncommitter Bench <bench@example.com> ${1e9 + n} +0000\ndata ${text.length}\n${text}\n`;
});
shell('git init -q && git fast-import --quiet', cwd, history.join(''));

race(
  'One commit message',
  {
    'F, the floor': FLOOR,
    czar: ours('czar', 'validate', '--file', 'message'),
    commitlint: commitlint('--edit', 'message'),
  },
  { cwd, rounds: 31 },
);

const config = `export default {
  extends: ['@commitlint/config-conventional'],
  rules: { 'scope-enum': [2, 'always', ['api', 'web']] },
  ignores: [(text) => text.startsWith('WIP')],
};`;
const team = folder('czar-team', { message, 'commitlint.config.mjs': config });
symlinkSync(join(prefix, 'node_modules'), join(team, 'node_modules'));
shell('git init -q', team);
race(
  'One commit message, under a JavaScript commitlint config',
  {
    'F, the floor': FLOOR,
    czar: ours('czar', 'validate', '--file', 'message'),
    commitlint: [commitlint()[0], '--edit', 'message'],
  },
  { cwd: team, rounds: 31 },
);

const range = ours('czar', 'validate', '--from', 'HEAD~10000');
const many = race(
  'A range of 10,000 commits',
  { czar: range, commitlint: commitlint('--from', 'HEAD~10000') },
  { cwd, rounds: 3, warmUps: 1 },
);
target('faster than commitlint', many.commitlint / many.czar, { least: 10, unit: ' x' });
target('peak memory for the range', peakMemory(range, cwd), { most: 150, unit: ' MB' });

await compareVerdicts(createRequire(import.meta.url)(CLI).validateCommitMessage, prefix);
