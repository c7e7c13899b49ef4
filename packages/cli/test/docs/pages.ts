import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from '@super-repo/testing';

export const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(CHECKOUT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const read = (page) => readFileSync(join(CHECKOUT, page), 'utf8');

const BLOCK = /^```(\w+)(?: (\S+))?\n(.*?)^```/gms;

/** A page's code blocks. A file's name follows the language, or is in a comment on the first line. */
export const blocksOf = (page) =>
  [...read(page).matchAll(BLOCK)].map(({ 0: whole, 1: language, 2: name, 3: text, index }) => ({
    language,
    text,
    file: name ?? /^\/\/ (\S+)\n/.exec(text)?.[1],
    start: index + whole.indexOf('\n') + 1,
  }));

/** The text under each of a page's headings, by the anchor that GitHub gives the heading. */
export function sectionsOf(page) {
  const parts = read(page)
    .replace(BLOCK, '')
    .split(/^#+ (.*)\n/m)
    .slice(1);
  const sections = new Map();
  for (let at = 0; at < parts.length; at += 2) {
    const anchor = parts[at]
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
    if (!sections.has(anchor)) sections.set(anchor, parts[at + 1]);
  }
  return sections;
}
