import { displayPath } from '@super-repo/core/files';
import { formatDuration, mermaidLabel, outStyle } from '@super-repo/core/terminal';
import type { Variable } from '../run/env/resolve';
import type { PlanNode, ScriptNode } from './describe';

interface Branch {
  title: string;
  details?: string[];
  children: Branch[];
}

/** Draws a plan as a tree. `detailed` adds each command's folder and variables. */
export function drawTree(plan: PlanNode, detailed: boolean): string {
  const lines: string[] = [];
  const draw = ({ title, details = [], children }: Branch, first: string, rest: string): void => {
    const [head, ...more] = title.split('\n');
    lines.push(outStyle.dim(first) + head);
    for (const line of [...more, ...(detailed ? details.map(outStyle.dim) : [])])
      lines.push(`${outStyle.dim(rest)}  ${line}`);
    children.forEach((child, index) => {
      const last = index === children.length - 1;
      draw(child, rest + (last ? '└─ ' : '├─ '), rest + (last ? '   ' : '│  '));
    });
  };
  draw(toBranch(plan), '', '');
  return lines.join('\n');
}

function toBranch(node: PlanNode): Branch {
  const leaf = (title: string, details: string[] = []): Branch => ({
    title,
    details,
    children: [],
  });
  switch (node.kind) {
    case 'command':
      return leaf(`$ ${node.command}`, [
        `in ${displayPath(node.cwd)}`,
        ...(node.path ? [`PATH starts with ${node.path.map(displayPath).join(', ')}`] : []),
        ...Object.entries(node.env).map(describeVariable),
      ]);
    case 'function':
      return leaf(`function ${node.name}`.trim(), ['what it returns is known only when it runs']);
    case 'env':
      return leaf(
        `env ${Object.entries(node.env)
          .map(([name, value]) => (value === null ? `-${name}` : `${name}=${value}`))
          .join(' ')}`,
      );
    case 'stop':
      return leaf('stop');
    case 'serial':
    case 'concurrent': {
      const manner = node.kind === 'serial' ? 'in order' : 'together';
      const title = node.steps.length === 0 ? 'nothing to run' : manner;
      return { title: outStyle.dim(title), children: node.steps.map(toBranch) };
    }
    case 'script':
      return scriptBranch(node);
  }
}

function scriptBranch(node: ScriptNode): Branch {
  const notes = [
    node.repeated && 'see above',
    node.after && `after ${node.after.join(', ')}`,
    node.confirm && `asks "${node.confirm}"`,
    node.cache && 'cached',
    node.clean && `deletes ${node.clean.join(', ')}`,
    node.ready && `service, ready on ${node.ready}`,
    node.timeoutMs && `timeout ${formatDuration(node.timeoutMs)}`,
    node.retries && `retries ${node.retries}`,
  ].filter(Boolean);
  const inOrder = (step: PlanNode | undefined): Branch[] => {
    if (!step) return [];
    return (step.kind === 'serial' ? step.steps : [step]).map(toBranch);
  };
  const section = (title: string, children: Branch[]): Branch[] =>
    children.length > 0 ? [{ title: outStyle.dim(title), children }] : [];
  return {
    title:
      outStyle.bold(node.name) + (notes.length > 0 ? outStyle.dim(` (${notes.join('; ')})`) : ''),
    children: [
      ...section('needs', (node.deps ?? []).map(toBranch)),
      ...[node.pre, node.run, node.post].flatMap(inOrder),
      ...section('finally', inOrder(node.finally)),
    ],
  };
}

function describeVariable([name, { value, source, file, hides }]: [string, Variable]): string {
  if (source === 'shell')
    return `${name} from the shell${hides ? `, hiding the ${hides}'s value` : ''}`;
  if (file) return `${name} from ${file}`;
  return `${name}${value === undefined ? ' unset by' : `=${value} from`} the ${source}`;
}

/** Draws which script needs or calls which, as a Mermaid flowchart. */
export function drawMermaid(plan: PlanNode): string {
  const ids = new Map<string, string>();
  const lines = new Set(['flowchart TD']);
  const visit = (node: PlanNode | undefined, from: string | undefined, link: string): void => {
    if (node?.kind === 'serial' || node?.kind === 'concurrent') {
      const numbered = node.kind === 'serial' && node.steps.length > 1 && !link;
      for (const [index, step] of node.steps.entries())
        visit(step, from, numbered ? String(index + 1) : link);
    }
    if (node?.kind !== 'script') return;
    const id = ids.get(node.name) ?? `s${ids.size}`;
    ids.set(node.name, id);
    lines.add(`  ${id}[${mermaidLabel(node.name)}]`);
    if (from) lines.add(`  ${from} -->${link && `|${link}|`} ${id}`);
    for (const dep of node.deps ?? []) visit(dep, id, 'needs');
    for (const name of node.after ?? []) visit({ kind: 'script', name }, id, 'after');
    for (const key of ['pre', 'run', 'post', 'finally'] as const)
      visit(node[key], id, key === 'run' ? '' : key);
  };
  visit(plan, undefined, '');
  return [...lines].join('\n');
}
