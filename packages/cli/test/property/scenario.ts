import fc from 'fast-check';

// The parts of a random story. Each is shell that runs in one repo. $N is a number that is new for
// each step, and $R is the folder of the remotes. A step may fail: the story goes on from there.

const commit = (file) =>
  `mkdir -p d; echo $N > ${file}; git add -f ${file}; git commit -qm "c$N" ${file}`;
const hook = (name, body) =>
  `printf '#!/bin/sh\\n${body}\\n' > .git/hooks/${name}; chmod +x .git/hooks/${name}`;
const FILES = ['f', 'conf', 'z', 'd/x', 'new$N'];

/** What a colleague does, in a clone of origin. */
const COLLEAGUE = [
  ...FILES.map((file) => `${commit(file)}; git push -q origin HEAD:main`),
  `echo $N | tee f z > new$N; git add .; git commit -qm "c$N"; git push -q origin HEAD:main`,
  `${commit('ignored')}; git push -q origin HEAD:main`,
  'git rm -qr d; echo $N > d; git add d; git commit -qm "c$N"; git push -q origin HEAD:main',
  'git rev-parse -q --verify HEAD~3 && git push -qf origin HEAD~:main',
  `git rev-parse -q --verify HEAD~3 && git reset -q --hard HEAD~; ${commit('new$N')}; git push -qf origin HEAD:main`,
  `echo $N | tee f z > new$N; git add .; git commit -qm "c$N"; git push -qf origin HEAD:refs/heads/feat`,
  `${commit("$(printf 'caf\\351')")}; git push -q origin HEAD:main`,
  'git push -q origin :feat',
  'git tag -f v2; git push -qf origin v2',
  `test -e .gitmodules && git submodule -q update --init && (cd lib; git fetch -q; git checkout -q origin/main; ${commit('f')}; git push -q origin HEAD:main) && git add lib && git commit -qm "c$N" && git push -q origin HEAD:main`,
];

/** What the user does with plain git, or with an editor. */
const USER = [
  ...FILES.map(commit),
  ...FILES.map((file) => `echo edit$N > ${file}`),
  'echo staged$N > f; git add f',
  'echo mine$N > ignored',
  'git update-index --assume-unchanged conf; echo hidden$N > conf',
  'git update-index --skip-worktree conf; echo hidden$N > conf',
  'git switch -q feat || git switch -qc feat',
  'git switch -q main',
  'git switch -qc topic$N origin/main',
  `git switch -qc private$N; ${commit('secret$N')}; git remote add private $R/$REPO-private.git; git push -qu private HEAD`,
  'git push -q origin HEAD:refs/heads/$(git branch --show-current | grep -v private)',
  'git fetch -q --prune',
  'git pull -q --ff-only --no-recurse-submodules',
  'git reset -q --hard @{u}',
  'git config submodule.lib.ignore all',
  'git switch -qc local$N',
  'test -e lib/.git && cd lib && git update-index --assume-unchanged conf && echo hidden$N > conf',
  `test -e lib/.git && cd lib && git switch -qc mine$N && { ${commit('new$N')}; }`,
  'git submodule -q deinit lib',
  "echo mine$N > $(printf 'caf\\351')",
];

const FORK = 'git remote add fork $R/$REPO-fork.git; git fetch -q fork';

/** Settings that change where a branch is pushed, and things that make git fail. */
const SETTINGS = [
  `${FORK}; git config remote.pushDefault fork`,
  `${FORK}; git config branch.main.pushRemote fork`,
  'git config remote.origin.pushurl $R/$REPO-fork.git',
  "git config remote.origin.push 'refs/heads/*:refs/heads/me/*'",
  'git config push.followTags true; git tag -am t t$N',
  'git config remote.origin.pushurl file://$R/$REPO.git',
  'git remote set-branches origin main',
  'git config fetch.prune false',
  'git config filter.x.clean cat; git config filter.x.smudge false; git config filter.x.required true',
  'git config --remove-section filter.x; rm -f .git/hooks/* $R/$REPO.git/hooks/*',
  ...['pre-commit', 'pre-push', 'post-checkout', 'pre-rebase'].map((name) => hook(name, 'exit 1')),
  `cd $R/$REPO.git; printf '#!/bin/sh\\nrm $0; exit 1' > hooks/pre-receive; chmod +x hooks/pre-receive`,
];

const COMMIT = "commit -m 'fix: x'";
const COMMANDS = [
  ...['pull', 'pull', 'pull --rebase', 'pull --rebase', 'pull --rebase', 'push', 'push'],
  ...[COMMIT, COMMIT, `${COMMIT} --atomic`, `${COMMIT} --no-push`],
  ...[
    'switch feat',
    'switch --create feat',
    'switch main',
    'lock',
    'pull --locked',
    'status --fetch',
  ],
];

export const REPOS = ['a', 'b'];
const repo = fc.constantFrom('a', 'a', 'b');
const shell = (who, scripts) =>
  fc.record({ who: fc.constant(who), repo, script: fc.constantFrom(...scripts) });

const event = fc.oneof(
  { weight: 6, arbitrary: shell('colleague', COLLEAGUE) },
  { weight: 6, arbitrary: shell('user', USER) },
  { weight: 3, arbitrary: shell('user', SETTINGS) },
  {
    weight: 1,
    arbitrary: fc.record({
      who: fc.constant('config'),
      repo,
      branch: fc.constantFrom('v1', 'v2', 'id', 'main', undefined),
    }),
  },
);

/** How each repo is made, and then rounds of events, each followed by a super command. */
export const story = fc.record({
  repos: fc.tuple(
    ...REPOS.map(() =>
      fc.record({
        isShallow: fc.constantFrom(false, false, true),
        hasSubmodule: fc.constantFrom(false, false, true),
      }),
    ),
  ),
  rounds: fc.array(
    fc.record({
      events: fc.array(event, { maxLength: 4, size: 'max' }),
      command: fc.constantFrom(...COMMANDS),
    }),
    {
      minLength: 1,
      maxLength: 14,
      size: 'max',
    },
  ),
});
