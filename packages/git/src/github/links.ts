import type { GhOptions } from './gh';
import { editPull, isOpen, listPulls, type Pull } from './pulls';
import type { Route } from './route';

/** One repo's pull request, as a part of a change across repos. */
export interface Linked {
  name: string;
  route: Route;
  pull: Pull;
}

const START = '<!-- super-repo links, format 1 -->';
const END = '<!-- end of super-repo links -->';
/** Only our own block matches, with the CRLF line ends that GitHub's editor may give it. */
const BLOCK = new RegExp(`${START}(?:(?!${START})[^])*?${END}`);

/**
 * Puts the list of all the pull requests into one of them, and leaves the rest of its body alone.
 * `order` is every repo's name, in dependency order. A link that one of the bodies has to any other
 * repo is kept, because that repo may be merged already, or have been left out by a filter.
 */
export async function crossLink(
  { route, pull }: Linked,
  all: readonly Linked[],
  order: readonly string[],
  options: GhOptions,
): Promise<Pull> {
  const urls = new Map([
    ...all.flatMap((each) => readLinks(each.pull.body)),
    ...all.map((each): [string, string] => [each.name, each.pull.url]),
  ]);
  if (urls.size < 2 || !isOpen(pull)) return pull;
  const lines = [...new Set([...order, ...urls.keys()])]
    .filter((name) => urls.has(name))
    .map((name, index) => `${index + 1}. ${name}: ${urls.get(name)}`);
  const block = [START, 'One change across repos. Merge in this order:', '', ...lines, '', END];
  if (withBlock(pull.body, block.join('\n')) === pull.body) return pull;
  // Someone may have edited the description while we were pushing.
  const now = (await listPulls(route, options)).find(({ url }) => url === pull.url) ?? pull;
  return editPull(route, now, { body: withBlock(now.body, block.join('\n')) }, options);
}

/** A new body, followed by the links that the old one had. */
export function keepingLinks(body: string, old: string): string {
  const block = BLOCK.exec(old)?.[0];
  return block ? withBlock(body, block) : body;
}

function withBlock(body: string, block: string): string {
  const old = BLOCK.exec(body)?.[0];
  if (old === undefined) return [body.trimEnd(), block].filter(Boolean).join('\n\n');
  return old.replaceAll('\r\n', '\n') === block ? body : body.replace(BLOCK, () => block);
}

function readLinks(body: string): [name: string, url: string][] {
  const lines = (BLOCK.exec(body)?.[0] ?? '').matchAll(/^\d+\. (.+): (https?:\/\/\S+)\r?$/gm);
  return [...lines].map(([, name = '', url = '']) => [name, url]);
}
