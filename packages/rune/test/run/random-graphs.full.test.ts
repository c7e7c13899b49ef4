import { sandbox } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const graph = fc.array(
  fc.record({
    needs: fc.uniqueArray(fc.nat(20), { maxLength: 3 }),
    fails: fc.nat(6).map((n) => n === 0),
  }),
  { minLength: 2, maxLength: 12 },
);

test('random graphs keep their order, their cap and their finally', async () => {
  const property = fc.asyncProperty(
    graph,
    fc.integer({ min: 1, max: 4 }),
    fc.constantFrom('full', 'soft', 'no'),
    async (nodes, jobs, soe) => {
      const deps = nodes.map(({ needs }, index) =>
        index === 0 ? [] : [...new Set(needs.map((need) => `t${need % index}`))],
      );
      const scripts = nodes.map(({ fails }, index) => [
        `t${index}`,
        {
          deps: deps[index],
          run: `echo start t${index} >> log; cat /dev/null; echo end t${index} >> log; exit ${fails ? 3 : 0}`,
          finally: `echo finally t${index} >> log`,
        },
      ]);
      const box = sandbox({
        'rune.config.json': {
          scripts: { ...Object.fromEntries(scripts), all: { deps: scripts.map(([name]) => name) } },
        },
      });
      const { code } = await box.run(`rune -j ${jobs} --soe ${soe} all`);
      const log = box.read('log').trimEnd().split('\n');
      expect(code).toBe(nodes.some(({ fails }) => fails) ? 3 : 0);
      expect(new Set(log).size).toBe(log.length);
      const succeeded = [];
      nodes.forEach(({ fails }, index) => {
        const start = log.indexOf(`start t${index}`);
        const mayRun = deps[index].every((dep) => succeeded.includes(dep));
        if (mayRun && !fails) succeeded.push(`t${index}`);
        if (!mayRun) expect(log).not.toContain(`start t${index}`);
        else if (soe === 'no') expect(log).toContain(`start t${index}`);
        if (start < 0) return;
        for (const dep of deps[index]) expect(log.slice(0, start)).toContain(`finally ${dep}`);
        expect(log.slice(start)).toContain(`finally t${index}`);
      });
      const running = new Set();
      for (const [event, name] of log.map((line) => line.split(' '))) {
        if (event === 'start') running.add(name);
        else running.delete(name);
        expect(running.size).toBeLessThanOrEqual(jobs);
      }
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 60 });
});
