import {
  formatTable,
  mermaidLabel,
  outStyle,
  plainText,
  print,
  printJson,
  printNote,
  warn,
} from '@super-repo/core/terminal';
import { listSome } from '@super-repo/git';
import { type Edge, readGraph, warningsOf } from '../stack/graph';
import { selectRepos } from '../stack/select';
import { type Flags, NO_REPOS, openStack } from './flags';

interface Node {
  name: string;
  dependsOn: Omit<Edge, 'from'>[];
}

export async function graphCommand(flags: Flags & { mermaid?: boolean }): Promise<number> {
  const stack = await openStack(flags);
  const { order, edges, circles, unread } = await readGraph(stack);
  const nodes = new Map(order.map(({ name }): [string, Node] => [name, { name, dependsOn: [] }]));
  for (const { from, ...edge } of edges) nodes.get(from)?.dependsOn.push(edge);
  const shown = new Set(selectRepos(stack, flags).map(({ name }) => name));
  for (const name of shown) for (const { to } of nodes.get(name)?.dependsOn ?? []) shown.add(to);
  const repos = [...nodes.values()].filter(({ name }) => shown.has(name));
  const ownCircles = circles.filter(([name = '']) => shown.has(name));
  if (flags.json) printJson({ repos, circles: ownCircles });
  else if (repos.length === 0) printNote(NO_REPOS);
  else print(flags.mermaid ? asMermaid(repos) : asText(repos));
  for (const text of warningsOf({ circles: ownCircles, unread })) warn(text);
  return 0;
}

function asText(repos: readonly Node[]): string {
  const { cyan, dim, yellow } = outStyle;
  const lines = repos.flatMap(({ name, dependsOn }) => [
    cyan(name),
    ...formatTable(
      dependsOn.map(({ to, packages, declared, dev, ignored }, index) => {
        const reasons = [
          plainText(listSome(packages)) + (dev ? ' (dev)' : ''),
          declared && 'dependsOn',
        ];
        return [
          `${index === dependsOn.length - 1 ? '└─' : '├─'} ${to}`,
          dim(reasons.filter(Boolean).join(', ')),
          ignored ? yellow('closes a circle') : '',
        ];
      }),
    ),
  ]);
  return lines.join('\n');
}

function asMermaid(repos: readonly Node[]): string {
  const ids = new Map(repos.map(({ name }, index) => [name, `r${index}`]));
  return [
    'flowchart TD',
    ...repos.map(({ name }) => `  ${ids.get(name)}[${mermaidLabel(name)}]`),
    ...repos.flatMap(({ name, dependsOn }) =>
      dependsOn.map(
        ({ to, ignored }) => `  ${ids.get(name)} ${ignored ? '-.->' : '-->'} ${ids.get(to)}`,
      ),
    ),
  ].join('\n');
}
