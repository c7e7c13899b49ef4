import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { concurrent, env, serial, stop } from '../../src/config/helpers';
import { describePlan } from '../../src/explain/describe';
import { drawMermaid, drawTree } from '../../src/explain/draw';
import { planMain, projectWith } from '../plan/plans';

const described = (scripts) =>
  describePlan(planMain(scripts), { project: projectWith(scripts), envFiles: [] });
const tree = (plan, detailed) => `\n${stripVTControlCharacters(drawTree(plan, detailed))}`;

const plan = described({
  main: {
    deps: ['db'],
    run: serial('lint', concurrent('db', '?absent'), env({ A: 1, B: null }), function upload() {}),
    finally: serial('say "bye"'),
    timeout: '90s',
    retries: 2,
  },
  premain: 'one\ntwo',
  db: { run: 'postgres', ready: { port: 5432 } },
  lint: 'biome',
  'say "bye"': stop(),
});

test('the tree shows the steps in the order that they run, and each script in full once', () => {
  expect(tree(plan, false)).toBe(`
main (timeout 1m 30s; retries 2)
├─ needs
│  └─ db (service, ready on port 5432)
│     └─ $ postgres
├─ premain
│  └─ $ one
│       two
├─ lint
│  └─ $ biome
├─ together
│  ├─ db (see above)
│  └─ nothing to run
├─ env A=1 -B
├─ function upload
└─ finally
   └─ say "bye"
      └─ stop`);
});

test("the detailed tree adds a command's folder, and where each variable comes from", () => {
  const variables = {
    A: { source: 'script', value: '1' },
    B: { source: 'step' },
    C: { source: 'env file', file: '.env', value: 'secret' },
    D: { source: 'shell', hides: 'config', value: 'secret' },
  };
  const cwd = join(process.cwd(), 'web');
  expect(tree({ kind: 'command', command: 'ls', cwd, env: variables }, true)).toBe(`
$ ls
  in web
  A=1 from the script
  B unset by the step
  C from .env
  D from the shell, hiding the config's value`);
});

test('the flowchart has one node for each script, and says what each link is', () => {
  expect(`\n${drawMermaid(plan)}`).toBe(`
flowchart TD
  s0["main"]
  s1["db"]
  s0 -->|needs| s1
  s2["premain"]
  s0 -->|pre| s2
  s3["lint"]
  s0 -->|1| s3
  s0 -->|2| s1
  s4["say #34;bye#34;"]
  s0 -->|finally| s4`);
});
