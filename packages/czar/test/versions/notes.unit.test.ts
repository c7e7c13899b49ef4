import { effort } from '@super-repo/testing';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { addToChangelog, hasSection } from '../../src/versions/changelog';
import { webUrlOf } from '../../src/versions/links';
import { releaseNotes } from '../../src/versions/notes';

const markdown = new MarkdownIt({ html: true });

test('breaking changes come first, and then each type, by scope', () => {
  const commits = [
    'fix(web): b\n\nCloses #3, other/repo#4\nRefs: #5',
    'fix(api): a',
    'fix: c',
    'docs: hidden',
    'wip',
    'chore(deps): d\n\nBREAKING CHANGE: Use this:\n\n```js\nrun(<a>)\n```',
    'feat: e',
    'Revert "feat: f"',
  ];
  expect(
    releaseNotes(commits, { version: '2.0.0', date: '2026-01-31' }),
  ).toBe(`## 2.0.0 (2026-01-31)

### Breaking changes

- **deps:** d

  Use this:

  \`\`\`js
  run(<a>)
  \`\`\`

### Features

- e

### Bug fixes

- c
- **api:** a
- **web:** b, closes #3, other/repo#4, see #5

### Reverts

- feat: f

Not listed: 1 commit that is not conventional.
`);
});

test('the config decides which types are shown, and under which title', () => {
  const types = { fix: { show: false }, sec: { title: 'Security' }, docs: { show: true } };
  expect(releaseNotes(['fix: a', 'sec: b', 'docs: c'], { types }).match(/^#.*/gm)).toEqual([
    '## Unreleased',
    '### Documentation',
    '### Security',
  ]);
});

test.each([
  { remote: 'git@github.com:team/app.git', pages: 'https://github.com/team/app' },
  { remote: 'https://user:secret@github.com/team/app/', pages: 'https://github.com/team/app' },
  { remote: 'ssh://git@ssh.github.com:443/team/app', pages: 'https://github.com/team/app' },
  { remote: 'github:team/app', pages: 'https://github.com/team/app' },
  { remote: 'git+https://gitlab.com/a/b/app.git', pages: 'https://gitlab.com/a/b/app/-' },
  {
    remote: 'ssh://git@gitlab.example.com:2222/a/app.git',
    pages: 'https://gitlab.example.com/a/app/-',
  },
])('$remote is linked', ({ remote, pages }) => {
  const options = { version: '1.1.0', tag: 'v1.1.0', previousTag: 'v1.0.0', url: webUrlOf(remote) };
  const html = markdown.render(
    releaseNotes([{ id: 'abc1234def', message: 'fix: a (#1) `#9` b#8\n\nCloses #2' }], options),
  );
  expect([...html.matchAll(/href="(.*?)"/g)].map(([, url]) => url)).toEqual(
    ['compare/v1.0.0...v1.1.0', 'issues/1', 'commit/abc1234def', 'issues/2'].map(
      (page) => `${pages}/${page}`,
    ),
  );
});

test.each(['/srv/github.com/a/b.git', 'git@example.com:a/b.git', 'git@github.com-work:a/b.git'])(
  '%s has no web address',
  (remote) => {
    expect(webUrlOf(remote)).toBeUndefined();
  },
);

const PIECES = [
  '<b>',
  '</b>',
  '<!--',
  '*',
  '**',
  '_',
  '__',
  '[a](b)',
  '![',
  ']',
  '\\',
  '&amp;',
  '&',
  '#',
  '# ',
  '#1',
  '1. ',
  '- ',
  '+ ',
  '> ',
  '~~',
  '|',
  '---',
  '===',
  ' ',
  'a',
  'é',
  '!',
  'a_b/c#2',
  '<http://a.b>',
];
const text = (pieces) =>
  fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 8 })
    .map((parts) => parts.join('').trim())
    .filter(Boolean);
const OURS = /^(heading|bullet_list|list_item|paragraph)_|^(inline|text|softbreak)$/;
const tokensOf = (notes) =>
  markdown.parse(notes, {}).flatMap((token) => [token, ...(token.children ?? [])]);

test('a Markdown parser reads commit text back as that text', () => {
  fc.assert(
    fc.property(text(PIECES), text(PIECES), text(PIECES), (description, first, second) => {
      const commit = `fix: ${description}\n\nBREAKING CHANGE: ${first}\nx${second}\n\n${second}`;
      const tokens = tokensOf(releaseNotes([commit], { url: 'https://github.com/a/b' }));
      const foreign = tokens.filter(
        (token) =>
          !OURS.test(token.type) &&
          token.type !== 'link_close' &&
          !token.attrGet('href')?.startsWith('https://github.com/'),
      );
      expect(foreign.map(({ type }) => type)).toEqual([]);
      expect(
        tokens
          .filter(({ type }) => type === 'text')
          .map(({ content }) => content)
          .join(''),
      ).toBe(`UnreleasedBreaking changes${description}${first}x${second}${second}`);
    }),
    { seed: 1, numRuns: effort(1000) },
  );
});

test('backticks never let markup through', () => {
  fc.assert(
    fc.property(text([...PIECES, '`', '`', '``', '```', '\n', '\n```\n']), (words) => {
      const commits = [
        `fix(a): ${words.replaceAll('\n', ' ')}`,
        `fix!: x\n\nBREAKING CHANGE: ${words}`,
      ];
      const types = tokensOf(releaseNotes(commits)).map(({ type }) => type);
      expect(types.filter((type) => /^(html|link|image|em_|hr|table)/.test(type))).toEqual([]);
      expect(types.filter((type) => type === 'heading_open')).toHaveLength(3);
    }),
    { seed: 1, numRuns: effort(1000) },
  );
});

const NOTES = '## 2.0.0\n\n- new\n';
test.each([
  { name: 'an introduction', old: '# Changes\n\nWords.\n\n|## [1.0.0](x) - 2020\n\n- old\n' },
  {
    name: 'an Unreleased section',
    old: '# Log\n\n## [Unreleased]\n\n### Added\n\n- mine\n\n|## 1.0.0\n\n[1.0.0]: x\n',
  },
  { name: 'no title', old: '|# [1.0.0](x) (2020)\n\n* old' },
  { name: 'underlined headings', old: 'History\n=======\n\n|1.0.0 / 2020\n============\n' },
  { name: 'an anchor above each heading', old: '# Log\n\n|<a name="1.0.0"></a>\n## 1.0.0\n' },
  {
    name: 'a heading in code and in a comment',
    old: '# Log\n\n```\n## 0.1.0\n```\n<!--\n## 0.2.0\n-->\n\n|### v1.0.0\n',
  },
  { name: 'front matter', old: '---\nversion: 1.0\n---\n\n|## 1.0.0\n' },
  { name: 'dates for headings', old: '# Log\n\n|## May\n' },
  { name: 'versions in bold', old: '# Log\n\n**Note:** words.\n\n|**1.0.0**\n\n- old\n' },
  { name: 'a word and a date', old: '# Log\n\n|**Version 1.0.0** (January 3, 2020)\n' },
  { name: 'bare versions', old: '# Log\n\n|v1.0.0 (2020-01-01)\n- old\n' },
  { name: 'no heading', old: '|- old\n' },
])('notes go above the earlier releases of a changelog with $name', ({ old }) => {
  for (const eol of ['\n', '\r\n']) {
    const spell = (value) => value.replaceAll('\n', eol);
    expect(addToChangelog(spell(old.replace('|', '')), NOTES)).toBe(
      spell(old.replace('|', `${NOTES}\n`)),
    );
  }
});

test('a changelog with no release yet gets the notes at its end', () => {
  expect([addToChangelog('', NOTES), addToChangelog('# Log', NOTES)]).toEqual([
    `# Changelog\n\n${NOTES}`,
    `# Log\n\n${NOTES}`,
  ]);
});

test("a prerelease's section is not the stable version's", () => {
  const log = '## [2.0.0-rc.0](x/v1.0.0...v2.0.0-rc.0)\n';
  expect(['2.0.0-rc.0', '2.0.0', '1.0.0'].map((version) => hasSection(log, version))).toEqual([
    true,
    false,
    false,
  ]);
});
