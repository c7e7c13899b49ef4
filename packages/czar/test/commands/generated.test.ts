import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { hooked } from '../repo';

// No command here gives a header. Each makes git write one.
const STORY = `set -e
work() { echo $1 >$1; git add $1; git commit -qm "feat: $1"; }
side() { git switch -qc $1 main; work $1; git switch -q -; }
merge() { git merge -q --no-ff --no-edit "$@"; }
pull() { (cd "\${1#file://}"; work p$(git rev-list --count HEAD)); git pull -q --no-rebase --no-ff --no-edit "$@"; }
for n in 1 2 3 4 5 6 7 8 9 10 11 12 13; do side s$n; done
merge s1
merge s2 s3
git tag t4 s4; merge t4
git tag t5 s5; git tag -am notes t6 s6; merge t5 t6
merge $(git rev-parse s7)
git update-ref refs/remotes/o/s8 s8; merge o/s8
git tag t10 s10; merge s9 t10 $(git rev-parse s11)
git merge -q --squash s12; git commit -q --no-edit
git revert --no-edit HEAD; git revert --no-edit HEAD
git revert --reference --no-edit HEAD
for kind in fixup= squash= fixup=amend: fixup=reword:; do
  TEXT= git commit -q --allow-empty --no-edit --$kind"s1"
done
git clone -q . ../other; git clone -q . '../my other'; git clone -q . inner; echo inner >.git/info/exclude
pull ../other
pull ../other main
pull file://$PWD/../other
git switch -qc topic
merge s13
pull ../other
(cd '../my other'; work spaced); git pull -q --no-rebase --no-edit '../my other'
(cd inner; work bare); git pull -q --no-rebase --no-edit inner
git init -q ../lib; (cd ../lib; work lib)
git subtree -q add --prefix=whole ../lib main
git subtree -q add --prefix=squashed --squash ../lib main
(cd ../lib; work lib2); TEXT= git subtree -q pull --prefix=squashed --squash ../lib main
work whole/x; git subtree -q split --prefix=whole --rejoin
git notes add -m a; git notes append -m b; git notes remove
echo 1 >a; touch u; git stash -qu; git tag stashed stash`;

test('every header that git writes is passed over', async () => {
  const box = await hooked();
  await box.out(STORY);
  const written = box
    .git('.', 'log', '--all', '--format=%s')
    .split('\n')
    .filter((header) => !/^(feat|chore):/.test(header));
  expect(written.length).toBeGreaterThan(30);
  for (const tip of ['stashed', 'refs/notes/commits'])
    expect(await box.json(`czar validate --json --from s1 --to ${tip}`)).toMatchObject({
      commits: [],
    });
  const refused = [];
  for (const header of written)
    if ((await box.run('czar validate', { input: header })).code !== 0) refused.push(header);
  // Alone, this one reads as a person's words. Only its two parents show that git wrote it.
  expect(refused.filter((header) => !header.startsWith('Merge inner'))).toEqual([]);
});

test('--no-fixups refuses what is still to be squashed, even if the config ignores it', async () => {
  const box = sandbox({ 'czar.config.json': { ignores: ['^amend'] } });
  const [first] = ['fix: a', 'fixup! a', 'squash! a', 'amend! a', "Merge branch 'b'"].map((text) =>
    box.commit('.', {}, text),
  );
  expect((await box.run(`czar validate --from ${first}`)).code).toBe(0);
  expect(await box.json(`czar validate --from ${first} --no-fixups --json`)).toMatchObject({
    valid: false,
    invalid: 3,
    ignored: 1,
  });
  expect((await box.run("czar validate --no-fixups 'fixup! a'")).stderr).toContain('--autosquash');
});
