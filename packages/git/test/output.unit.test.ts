import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { hostOf, operationIn, parseStatus, remoteFaultOf, STATUS_ARGS } from '../src';

test("git's own status is read, with awkward names, a rename and an upstream", () => {
  const box = sandbox();
  const commit = box.commit('.', { '? old': 'moved', 'two  spaces': '' });
  box.git('.', 'mv', '? old', 'new name');
  box.write({
    'two  spaces': 'edited',
    'é\n"x"': '',
    '.git/config': `${box.read('.git/config')}[branch "main"]\nremote = .\nmerge = refs/heads/base\n`,
    '.git/refs/heads/base': `${commit}\n`,
  });
  expect(parseStatus(box.git('.', ...STATUS_ARGS))).toEqual({
    branch: 'main',
    commit,
    upstream: 'base',
    ahead: 0,
    behind: 0,
    changes: [
      { path: 'new name', from: '? old', staged: 'R', unstaged: '.' },
      { path: 'two  spaces', staged: '.', unstaged: 'M' },
      { path: 'é\n"x"', staged: '.', unstaged: '?' },
    ],
  });
});

test.each([
  { header: 'branch.oid (initial)', status: { commit: null } },
  { header: 'branch.head (detached)', status: { branch: null } },
  { header: 'branch.upstream origin/gone', status: { upstream: 'origin/gone', ahead: null } },
  { header: 'branch.ab +12 -3', status: { ahead: 12, behind: 3 } },
])('the header $header gives $status', ({ header, status }) => {
  expect(parseStatus(`# ${header}\0`)).toMatchObject(status);
});

test('any conflict is U, and a submodule with only edits inside has nothing to stage', () => {
  const records = [
    'u AA N... 000000 100644 100644 100644 000 aaa bbb both added',
    '1 .M S.M. 160000 160000 160000 aaa aaa edited',
    '1 .M SCM. 160000 160000 160000 aaa aaa moved',
  ];
  expect(parseStatus(`${records.join('\0')}\0`).changes).toEqual([
    { path: 'both added', staged: 'U', unstaged: 'U' },
    { path: 'edited', staged: '.', unstaged: 'M', isSubmodule: true, dirtyOnly: true },
    { path: 'moved', staged: '.', unstaged: 'M', isSubmodule: true },
  ]);
});

test.each([
  { files: ['HEAD'], operation: null },
  { files: ['rebase-apply/applying'], operation: 'am' },
  { files: ['rebase-apply/next'], operation: 'rebase' },
  { files: ['rebase-merge/done', 'MERGE_HEAD'], operation: 'rebase' },
  { files: ['sequencer/todo', 'REVERT_HEAD'], operation: 'revert' },
])('a git folder with $files is in the middle of $operation', ({ files, operation }) => {
  const { dir } = sandbox(Object.fromEntries(files.map((file) => [file, ''])));
  expect(operationIn(dir)).toBe(operation);
});

test.each([
  { url: 'https://user:p@ss@Example.COM/a@b.git', host: 'example.com' },
  { url: 'git+ssh://git@example.com:2222/a', host: 'example.com:2222' },
  { url: 'git@example.com:team/a.git', host: 'example.com' },
  { url: 'alias:a.git', host: 'alias' },
  { url: 'file:///repos/a', host: undefined },
  { url: '../repos/a:b', host: undefined },
  { url: 'C:\\repos\\a', host: undefined },
])('the host of $url is $host', ({ url, host }) => {
  expect(hostOf(url)).toBe(host);
});

const UNREADABLE = 'fatal: Could not read from remote repository.';

test.each([
  { fault: 'login', stderr: `git@example.com: Permission denied (publickey).\n${UNREADABLE}` },
  { fault: 'login', stderr: 'fatal: could not read Username for the remote' },
  { fault: 'login', stderr: 'error: RPC failed; The requested URL returned error: 403' },
  { fault: 'dropped', stderr: 'The requested URL returned error: 503' },
  { fault: 'dropped', stderr: `Connection reset by peer\n${UNREADABLE}` },
  { fault: 'dropped', stderr: UNREADABLE },
  { fault: 'other', stderr: `ERROR: Repository not found.\n${UNREADABLE}` },
  { fault: 'other', stderr: 'The requested URL returned error: 404' },
  { fault: 'other', stderr: 'error: cannot open .git/FETCH_HEAD: Permission denied' },
  { fault: 'rejected', stderr: 'Please try git push --recurse-submodules=on-demand' },
  { fault: 'rejected', stderr: 'Broken pipe', stdout: 'To origin\n!\tmain:main\t[rejected]' },
])('the fault is $fault when git says $stderr', ({ fault, stderr, stdout = '' }) => {
  expect(remoteFaultOf({ code: 128, stdout, stderr })).toBe(fault);
});
