import type { Host } from '@super-repo/czar/cli';
import { installStack } from '../install/install';
import { releasePathOf } from '../stack/release-path';
import { selectRepos } from '../stack/select';
import type { Stack } from '../stack/stack';
import type { Work } from '../stack/work';
import { readMembers } from './members';

/** Describes the stack to czar, which plans and makes the release. */
export function hostOf(stack: Stack, work: Work): Host {
  const { filter = [], tag = [], signal, onEvent } = work.options;
  const chosen = selectRepos(stack, work.options, true);
  onEvent?.({ type: 'start', total: chosen.length });
  return {
    command: 'super release',
    choice: [
      ...filter.flatMap((each) => ['--filter', each]),
      ...tag.flatMap((each) => ['--tag', each]),
    ],
    journalPath: releasePathOf(stack),
    signal,
    members: () => readMembers(stack, work, chosen),
    async relink(names) {
      const results = await installStack(stack, 'link', {
        ...work.options,
        filter: names,
        tag: [],
      });
      const [fault] = results.filter(({ status }) => status === 'failed');
      const isLinked = (name: string): boolean =>
        results.some((each) => each.name === name && each.links);
      const unlinked = fault ? names.filter((name) => !isLinked(name)) : [];
      return new Map(unlinked.map((name) => [name, `${fault?.name}: ${fault?.detail}`]));
    },
    begin: (total) => onEvent?.({ type: 'start', total }),
    step: (name, doing) => work.step({ name }, doing),
    done: (name) => onEvent?.({ type: 'done', name }),
    note: (text) => work.note(text),
    withTerminal: (title, run) => work.withTerminal({ name: title }, true, run),
  };
}
