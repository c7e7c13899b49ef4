import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { sample } from './samples';

// A record hashes the paths of the project and of Node, so one from elsewhere never skips a script.
// What it says of files and variables holds anywhere.
const OF_THE_PLACE = /its commands|variable (NODE|npm_node_execpath) /;

const config = (MODE: string) => ({
  'rune.config.json': {
    scripts: {
      build: { run: 'cat src/* > out.txt', inputs: ['src/*'], outputs: ['out.txt'], env: { MODE } },
    },
  },
});

function recordFor(project: string): string {
  const fill = (digest: string) => sample('v1/rune/build-record', { project, digest });
  const body = fill('').replace(/^.*\n/, '');
  return fill(createHash('sha256').update(body).digest('base64url').slice(0, 27));
}

test('.rune: files and variables are compared with the record, and a changed input is built', async () => {
  const box = sandbox({ ...config('fast'), 'src/a.txt': 'other', 'src/b.txt': 'other' });
  // A record's name depends on the project's path, so a first run shows where it goes.
  await box.out('rune build');
  const name = readdirSync(box.path('.rune')).find((each) => each.startsWith('build'));
  box.write({ [`.rune/${name}`]: recordFor(box.dir) });
  const changes = async () => {
    const [{ reasons }] = await box.json('rune --why --json build');
    return reasons.filter((reason: string) => !OF_THE_PLACE.test(reason));
  };

  box.write({ 'src/a.txt': 'a\n', 'src/b.txt': 'b\n', 'out.txt': 'a\nb\n' });
  expect(await changes()).toEqual([]);
  box.write({ ...config('slow'), 'src/b.txt': 'c\n' });
  expect(await changes()).toEqual(['the variable MODE changed', 'the input src/b.txt changed']);
  await box.out('rune build');
  expect(box.read('out.txt')).toBe('a\nc\n');
});
