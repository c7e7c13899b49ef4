import { sandbox } from '@super-repo/testing';

/** Two cloned repos. web's check passes only if its `v` is the same as api's, beside it. */
export async function shop(factory = {}, items = { bump: '' }) {
  const box = sandbox(
    Object.fromEntries(
      Object.entries(items).map(([slug, more]) => [
        `tasks/${slug}.md`,
        `---\ntitle: Do ${slug}\n${more}\n---\nThe body.\n`,
      ]),
    ),
  );
  const repos = [
    {
      name: 'web',
      url: box.remote('web', { v: '1' }),
      dependsOn: ['api'],
      checks: 'cmp v ../api/v',
    },
    { name: 'api', url: box.remote('api', { v: '1' }) },
  ];
  box.write({ 'super.config.json': { repos, factory: { checks: 'test -s v', ...factory } } });
  await box.out('super pull');
  return box;
}

export const BUMP = { command: 'printf 2 | tee api/v web/v' };
export const write = (path, content) => ['write', { path, content }];
export const DONE = { say: 'Done.' };

export async function outcome(box, flags = '') {
  const { code, stdout, stderr } = await box.run(`super factory run --json ${flags}`);
  if (!stdout) throw new Error(stderr);
  const result = JSON.parse(stdout);
  return `${code} ${result.outcome} ${result.items.map(({ slug, status }) => `${slug}:${status}`).join(' ')}`.trim();
}

/** A `gh` that logs its calls and remembers its pull requests. */
export const GH = `#!/bin/sh
repo=\${PWD##*/}
case $2 in
  create) echo "create $repo $4" >> ~/gh.log; touch ~/pr-$repo; [ ! -x ~/pause ] || ~/pause; echo https://example.com/$repo/pull/1;;
  list) [ ! -e ~/pr-$repo ] || echo '[{"url":"https://example.com/'$repo'/pull/1"}]';;
  edit) echo "edit $repo" >> ~/gh.log; echo "$5" > ~/pr-$repo;;
esac`;
