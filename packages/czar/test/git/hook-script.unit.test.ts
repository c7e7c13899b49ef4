import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { heedsCzar } from '../../src/git/hook-script';

const withCzar = (script) => script.replace('CZAR', () => 'czar validate --file "$1"');

/** sh judges: does the script fail when czar does? */
const fails = (script, stopsOnError) =>
  spawnSync('sh', [stopsOnError ? '-ec' : '-c', `czar() { return 1; }\n${script}`]).status !== 0;

const STARTS = [
  'CZAR',
  'CZAR >/dev/null 2>&1',
  'CZAR || exit',
  'CZAR ||\n  exit 1',
  'CZAR || { echo no; exit 1; }',
  'CZAR || { echo no; }',
  'CZAR || {\n  echo no\n  exit 1\n}',
  'die() { exit 1; }\nCZAR || die',
  'if CZAR || exit; then echo ok; fi',
  'CZAR || true',
  'CZAR || echo "no; exit 1"',
  'CZAR || exit 0',
  'CZAR | cat',
  'CZAR && echo ok',
  'CZAR; echo ok',
  'CZAR; exit',
  'CZAR; status=$?; echo ok; exit $status',
  'set -e\nCZAR',
  'true && CZAR',
  'if ! CZAR; then exit 1; fi',
  'if ! CZAR; then echo no; fi',
  'if true; then CZAR; else echo a; fi',
  'if true; then\n  CZAR\n  echo ok\nfi',
  'case x in\n  x) CZAR ;;\n  *) echo a ;;\nesac',
  '{ CZAR; }',
];

const ENDS = [
  '',
  '# the end',
  'echo ok',
  '/bin/sh -c true',
  '[ -n a ]',
  'false && exit 1\nexit 0',
  'if false; then\n  exit 1\nfi',
];

test.each(STARTS)('a script that starts with %j passes exactly if sh fails with czar', (start) => {
  for (const end of ENDS)
    for (const stopsOnError of [false, true]) {
      const script = withCzar(`${start}\n${end}`);
      const verdict = { script, stopsOnError, heeds: heedsCzar(script, stopsOnError) };
      expect(verdict).toEqual({ script, stopsOnError, heeds: fails(script, stopsOnError) });
    }
});
