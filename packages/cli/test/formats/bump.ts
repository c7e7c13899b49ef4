import { type Box, fakeGitHub, type GitHub } from '@super-repo/testing';
import { fixedStack, publishSubmodule } from './repos';
import { sample } from './samples';

// Rebuilds, with plain git, the branches and worktrees that the samples of one item describe.

export const SLUG = 'bump-the-version';
export const BRANCH = `factory/${SLUG}`;
export const STATE = '.super/_state/factory';
export const WORK = `${STATE}/work/${SLUG}`;

/** The stack before the item starts. Only onboard.json knows its set-up and checks. */
export async function onboarded(): Promise<Box & { github: GitHub }> {
  const box = fixedStack({ factory: { ship: 'pr' } });
  publishSubmodule(box, '1\n');
  const github = await fakeGitHub(box);
  const config = JSON.parse(box.read('super.config.json'));
  for (const repo of config.repos) repo.url = github.url(`team/${repo.name}`);
  await box.write({ 'super.config.json': config }).out('super pull');
  return Object.assign(box, { github }).write({
    [`${STATE}/onboard.json`]: sample('v1/factory/onboard.json'),
    [`tasks/${SLUG}.md`]: sample('v1/tasks/added.md'),
  });
}

const STEPS = {
  'api edited': `
    for repo in api web; do git -C "$ROOT/.super/$repo" worktree add -q -b ${BRANCH} "$PWD/$repo"; done
    git -C api submodule -q update --init
    touch api/cache api/generated; git -C api add -A; git -C api write-tree
    echo 2 > api/v; git -C api add -A; git -C api write-tree`,
  'both edited': 'echo 2 > web/v',
  // The user has made a commit of their own meanwhile.
  'being checked': `
    echo mine > web/notes; git -C web add -A; git -C web commit -qm 'docs: add notes' notes
    git -C web write-tree`,
  pushed: `
    for repo in api web; do
      git -C $repo commit -q -m 'chore: bump the version' -m 'Factory-item: ${SLUG}' v
      git -C $repo push -q origin ${BRANCH}
    done`,
};

/** The stack with the item's work taken up to `step`, and with `state` as its record. */
export async function startedUpTo(
  step: keyof typeof STEPS,
  state: string,
): ReturnType<typeof onboarded> {
  const box = await onboarded();
  const steps = Object.values(STEPS).slice(0, Object.keys(STEPS).indexOf(step) + 1);
  await box.out(['set -e; ROOT=$PWD', `mkdir -p ${WORK}; cd ${WORK}`, ...steps].join('\n'));
  return box.write({ [`${STATE}/items/${SLUG}.json`]: state });
}
