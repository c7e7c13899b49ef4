import { findCycle, inDependencyOrder } from '@super-repo/core/order';
import { effort } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { selectRepos } from '../../src/stack/select';

const namesOf = (repos) => repos.map(({ name }) => name);
const linked = (graph) => Object.entries(graph).map(([name, dependsOn]) => ({ name, dependsOn }));
const stack = {
  repos: [
    { name: 'api', type: 'stack', tags: ['backend'] },
    { name: 'web', type: 'stack', tags: ['frontend', 'public'] },
    { name: 'web-admin', type: 'stack', tags: ['frontend'] },
    { name: 'guide', type: 'reference', tags: ['public'] },
  ],
};

test.each([
  [{}, ['api', 'web', 'web-admin', 'guide']],
  [{ filter: ['web'] }, ['web']],
  [{ filter: ['guide', 'web*, web'] }, ['web', 'web-admin', 'guide']],
  [{ tag: ['public', 'back*'] }, ['api', 'web', 'guide']],
  [{ filter: ['web*'], tag: ['public'] }, ['web']],
])('the choice %j gives %j, in the order of the stack', (choice, expected) => {
  expect(namesOf(selectRepos(stack, choice))).toEqual(expected);
});

test('a command that changes repos gets only those of the type "stack"', () => {
  expect(namesOf(selectRepos(stack, { tag: ['public'] }, true))).toEqual(['web']);
});

test.each([
  [{ filter: ['api,wbe'] }, '--filter "wbe"', 'Did you mean "web"?'],
  [{ tag: ['backedn'] }, '--tag "backedn"', 'Did you mean "backend"?'],
  [{ filter: [''] }, '--filter ""', 'super list'],
  [{ filter: ['guide'] }, '--filter "guide"', '"guide" is of type "reference"'],
  [{ filter: ['api'], tag: ['frontend'] }, '--tag "frontend"', 'both --filter and --tag'],
])('the choice %j is refused, with the reason', (choice, culprit, hint) => {
  expect(() => selectRepos(stack, choice, true)).toThrow(
    expect.objectContaining({
      name: 'UsageError',
      message: `${culprit} matches no repo.`,
      hint: expect.stringContaining(hint),
    }),
  );
});

test('repos keep their order where they can, and do not wait for one that is not chosen', () => {
  const repos = linked({ web: ['api', 'api'], docs: ['absent'], api: [] });
  expect(namesOf(inDependencyOrder(repos))).toEqual(['docs', 'api', 'web']);
});

test('a cycle is named without the repos that only lead to it', () => {
  const repos = linked({ web: ['api'], api: ['lib', 'db'], db: ['api'], lib: [] });
  expect(findCycle(repos)).toEqual(['api', 'db', 'api']);
  expect(namesOf(inDependencyOrder(repos))).toEqual(['lib']);
});

test('any stack gets an order that respects each link, or a cycle that is really there', () => {
  const names = [...'abcde'];
  const links = fc.array(fc.constantFrom(...names, ...'vwxyz'), { maxLength: 2 });
  const graphs = fc.record(Object.fromEntries(names.map((name) => [name, links])));
  const property = fc.property(graphs, (graph) => {
    const order = namesOf(inDependencyOrder(linked(graph)));
    for (const [at, name] of order.entries())
      for (const needed of graph[name].filter((other) => names.includes(other)))
        expect(order.slice(0, at)).toContain(needed);
    const cycle = findCycle(linked(graph));
    if (!cycle) {
      expect(order.toSorted()).toEqual(names);
      return;
    }
    expect(cycle.slice(1)).toContain(cycle[0]);
    for (const [at, name] of cycle.slice(1).entries()) expect(graph[cycle[at]]).toContain(name);
  });
  fc.assert(property, { seed: 8, numRuns: effort(40) });
});
