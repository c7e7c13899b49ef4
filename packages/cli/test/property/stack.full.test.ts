import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judgeLock, judgePull, judgePush } from './judges';
import { story } from './scenario';
import { buildWorld, happen } from './world';

// For a long run, or to repeat one story: STORY_SEED=1 STORIES=500 rune test:full property/stack
const firstSeed = Number(process.env.STORY_SEED ?? 1);
const seeds = Array.from({ length: Number(process.env.STORIES ?? 12) }, (_, n) => firstSeed + n);

test.each(seeds)('random commands on a random stack keep every promise (seed %i)', async (seed) => {
  const [{ repos, rounds }] = fc.sample(story, { seed, numRuns: 1, unbiased: true });
  const box = await buildWorld(repos);
  for (const { events, command } of rounds) {
    for (const event of events) await happen(box, event);
    if (/^pull( --rebase)?$/.test(command)) await judgePull(box, command);
    else if (/^(push|commit)/.test(command)) await judgePush(box, command);
    else if (command === 'lock') await judgeLock(box);
    else expect((await box.run(`super ${command}`)).stderr).not.toContain('This is a bug');
    expect(box.takeBrokenPromises()).toBe('');
  }
});
