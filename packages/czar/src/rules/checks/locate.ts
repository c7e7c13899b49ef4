import { splitLines } from '../../message/layout';
import type { Parsed } from '../reading/commitlint';
import type { Finding } from '../types';
import { type Fault, linesOf, type Part } from './rule';

/** Gives a fault its line and column. The parser keeps no positions, so the part is searched for. */
export function locate(rule: string, commit: Parsed, fault: Fault): Finding {
  const { message, part = 'header', at = 0 } = fault;
  const lines = linesOf(commit[part] ?? '');
  // Count in lines from the part's start, because the parser drops carriage returns.
  const before = linesOf((commit[part] ?? '').slice(0, at));
  const start = splitLines(commit.raw.slice(0, startOf(part, commit, lines[0] ?? '')));
  const inLine = before.at(-1)?.length ?? 0;
  const rest = (lines[before.length - 1]?.length ?? 0) - inLine;
  return {
    rule,
    message,
    line: start.length + before.length - 1,
    column: (before.length === 1 ? (start.at(-1)?.length ?? 0) : 0) + inLine + 1,
    length: Math.max(1, fault.length ?? rest),
  };
}

function startOf(part: Part, { raw, header, type }: Parsed, firstLine: string): number {
  const top = Math.max(0, raw.indexOf(header ?? ''));
  const line = header ?? '';
  if (part === 'body' || part === 'footer')
    return raw.indexOf(`\n${firstLine}`, top + line.length) + 1;
  if (part === 'subject') return top + Math.max(0, line.lastIndexOf(firstLine));
  const from = part === 'scope' && line.startsWith(type ?? '') ? (type?.length ?? 0) : 0;
  return top + Math.max(0, line.indexOf(firstLine, from));
}
