import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { sandbox } from '@super-repo/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { onDisk } from '../../src/files/names';
import { setAside } from '../../src/files/set-aside';

const IN_MEMORY = '/dev/shm';
const hasOtherDisk = existsSync(IN_MEMORY) && statSync(IN_MEMORY).dev !== statSync(tmpdir()).dev;
const modeOf = (path) => (lstatSync(path).mode & 0o777).toString(8);

function folderOnOtherDisk() {
  const parent = mkdtempSync(join(IN_MEMORY, 'set-aside-'));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  return join(parent, 'kept');
}

describe.each([
  { by: 'copy', disk: 'the same' },
  { by: 'move', disk: 'the same' },
  { by: 'move', disk: 'another' },
])('a $by to $disk file system', ({ by, disk }) => {
  const check = test.skipIf(disk === 'another' && !hasOtherDisk);

  function setUp(files) {
    const box = sandbox(files);
    const folder = disk === 'another' ? folderOnOtherDisk() : box.path('kept');
    const keep = (name) => relative(folder, setAside(box.path(name), { folder, name, by }));
    const read = (name) => readFileSync(onDisk(join(folder, name)), 'utf8');
    return { box, folder, keep, read };
  }

  check('keeps contents, modes, times and links', () => {
    const { box, folder, keep, read } = setUp({ 'a/tools/run': 'mine' });
    chmodSync(box.path('a/tools/run'), 0o761);
    chmodSync(box.path('a/tools'), 0o710);
    utimesSync(box.path('a/tools/run'), 1000, 1000);
    symlinkSync('../nowhere', box.path('a/tools/link'));
    expect({
      place: keep('a/tools/'),
      text: read('a/tools/run'),
      fileMode: modeOf(join(folder, 'a/tools/run')),
      folderMode: modeOf(join(folder, 'a/tools')),
      time: statSync(join(folder, 'a/tools/run')).mtimeMs,
      link: readlinkSync(join(folder, 'a/tools/link')),
      isSourceThere: box.exists('a/tools'),
    }).toEqual({
      place: 'a/tools',
      text: 'mine',
      fileMode: '761',
      folderMode: '710',
      time: 1_000_000,
      link: '../nowhere',
      isSourceThere: by === 'copy',
    });
  });

  check('numbers a name that is taken', () => {
    const { box, keep, read } = setUp({});
    const places = ['one', 'two', 'three'].map((text) => {
      box.write({ 'a/notes.txt': text });
      return keep('a/notes.txt');
    });
    expect(places).toEqual(['a/notes.txt', 'a/notes.2.txt', 'a/notes.3.txt']);
    expect(places.map(read)).toEqual(['one', 'two', 'three']);
  });

  check('goes around a file, a folder or a link that was kept under the name', () => {
    const { box, folder, keep, read } = setUp({ a: 'file', 'outside/other': '' });
    const keepNew = (name) => {
      rmSync(box.path('a'), { recursive: true, force: true });
      box.write({ [name]: 'new' });
      return keep(name);
    };
    keep('a');
    symlinkSync(box.path('outside'), join(folder, 'a.2'));
    symlinkSync('nowhere', join(folder, 'a.4'));
    expect([keepNew('a/b'), keepNew('a')]).toEqual(['a.3/b', 'a.5']);
    expect(read('a')).toBe('file');
    expect(readdirSync(box.path('outside'))).toEqual(['other']);
  });

  check('takes a link, and leaves what it leads to', () => {
    const { box, folder, keep } = setUp({ 'real/file': 'mine' });
    symlinkSync('real', box.path('link'));
    expect(readlinkSync(join(folder, keep('link')))).toBe('real');
    expect(box.read('real/file')).toBe('mine');
  });

  check('keeps names that are not UTF-8', () => {
    const { box, keep, read } = setUp({ 'a/plain': '' });
    writeFileSync(onDisk(box.path('caf\udce9')), 'alone');
    writeFileSync(onDisk(box.path('a/caf\udce9')), 'inside');
    expect(read(keep('caf\udce9'))).toBe('alone');
    expect(read(`${keep('a')}/caf\udce9`)).toBe('inside');
  });
});

test('a file that cannot be set aside stays, and the error names it', () => {
  const box = sandbox({ notes: 'mine', kept: 'a file in the way' });
  const options = { folder: box.path('kept'), name: 'notes', by: 'move' };
  expect(() => setAside(box.path('notes'), options)).toThrow(/^Cannot set aside \S*notes: /);
  expect([box.read('notes'), box.read('kept')]).toEqual(['mine', 'a file in the way']);
});
