import { execFileSync } from 'node:child_process';
import { effort, sandbox } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { addLocalBins } from '../../src/process/environment';
import { quoteArgument, quoteWords, shellInvocation } from '../../src/process/shell';
import { forwardsSignals, setProcessTitle } from '../../src/process/title';

test('/bin/sh reads quoted words back unchanged', () => {
  const marks = [...' \t\n\'"\\$`*?[]{}()<>|&;#~!=,@%-aé😀'];
  const generated = fc.sample(fc.string({ unit: fc.constantFrom(...marks), maxLength: 6 }), {
    seed: 1,
    numRuns: effort(500),
  });
  const words = ['', '$HOME', '{a,b}', ...marks, ...generated];
  const [shell, ...args] = shellInvocation(`printf '%s\\0' ${quoteWords(words)}`);
  // The file gives a glob that escaped its quotes something to match.
  const { dir, env } = sandbox({ a: '' });
  const printed = execFileSync(shell, args, { cwd: dir, env, encoding: 'utf8' });
  expect(printed.split('\0').slice(0, -1)).toEqual(words);
});

test.each([
  { shell: 'sh', word: '--tag=@scope/a,b', quoted: '--tag=@scope/a,b' },
  { shell: '/bin/zsh', word: '=ls', quoted: "'=ls'" },
  { shell: '/usr/bin/fish', word: "it's a\\b", quoted: "'it\\'s a\\\\b'" },
  { shell: 'pwsh', word: "it's ‘a’", quoted: "'it''s ‘‘a’’'" },
  { shell: 'powershell.exe', word: '@a,b', quoted: "'@a,b'" },
  { shell: 'C:\\Windows\\CMD.EXE', word: 'a & %B%', quoted: '^"a^ ^&^ ^%B^%^"' },
  { shell: 'cmd', word: 'a\\b"c\\"', quoted: '^"a\\b\\^"c\\\\\\^"^"' },
  { shell: 'cmd', word: 'my dir\\', quoted: '^"my^ dir\\\\^"' },
])('for $shell, $word is spelt $quoted', ({ shell, word, quoted }) => {
  expect(quoteArgument(word, shell)).toBe(quoted);
});

test('each shell is given the command in its own way', () => {
  expect(shellInvocation('a b', 'fish')).toEqual(['fish', '-c', 'a b']);
  expect(shellInvocation('a b', 'pwsh')).toEqual(['pwsh', '-Command', 'a b']);
  expect(shellInvocation('a b', 'cmd.exe')).toEqual(['cmd.exe', '/d', '/s', '/c', '"a b"']);
});

const bins = (...folders) => folders.map((folder) => `${folder}/node_modules/.bin`).join(':');

test('local bins go to the front of PATH, the nearest first and each once', () => {
  const env = { PATH: `/usr/bin:${bins('/repo')}` };
  expect(addLocalBins(env, ['/repo/a', '/repo/b'])).toEqual({
    PATH: `${bins('/repo/a', '/repo/b', '/repo', '')}:/usr/bin`,
  });
});

test('PATH keeps its spelling, and gets no empty entry if it was not set', () => {
  expect(addLocalBins({ Path: '/bin' }, ['/'])).toEqual({ Path: `${bins('')}:/bin` });
  expect(addLocalBins({}, ['/'])).toEqual({ PATH: bins('') });
});

test('only the titles of rune and super say that a process forwards signals', () => {
  const titles = ['rune', 'rune build', 'super pull', 'runestone', 'supervisor', 'node rune'];
  expect(titles.filter(forwardsSignals)).toEqual(['rune', 'rune build', 'super pull']);
});

test('the process title names the program and its words', () => {
  const { title } = process;
  onTestFinished(() => {
    process.title = title;
  });
  setProcessTitle('rune', 'a', 'b');
  expect(process.title).toBe('rune a b');
});
