import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { resolveUrl } from '../../src/stack/submodules/list';

const OUTER = ['https://example.com/team/a.git', 'git@example.com:team/a/', '/srv/team/a.git'];
const INNER = ['../lib.git', '../../other/lib', './lib', './../lib', 'https://example.com/lib'];

test.each(OUTER.flatMap((outer) => INNER.map((url) => ({ outer, url }))))(
  '$url beside $outer is where git looks',
  ({ outer, url }) => {
    const box = sandbox({ '.gitmodules': `[submodule "s"]\npath = s\nurl = ${url}\n` });
    box.git('.', 'init', '-q');
    box.git('.', 'remote', 'add', 'origin', outer);
    box.git('.', 'update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},s`);
    box.git('.', 'submodule', '-q', 'init');
    expect(resolveUrl(outer, url)).toBe(box.git('.', 'config', 'submodule.s.url'));
  },
);
