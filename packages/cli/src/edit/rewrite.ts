import type { Node } from '@babel/types';
import { type RepoEntry, renderEntry, type Style, USUAL_STYLE } from './entry';
import { appendItem, commaAfter, indentAt, indentStep, itemsOf, removeItem, spanOf } from './lists';
import { arrayOf, fieldOf, parseSource, type Source, textOf } from './source';

/** Gives the config's text with one more repo. Undefined if its list of repos is computed. */
export function withRepo(path: string, text: string, entry: RepoEntry): string | undefined {
  const source = parseSource(path, text);
  const { config, isJson } = source;
  if (!config) return undefined;
  const style = styleOf(source);
  const repos = arrayOf(source, config, 'repos');
  if (repos) return appendItem(text, repos, renderEntry(entry, style), !isJson);
  if (fieldOf(config, 'repos')) return undefined;
  const key = style.quotesKeys ? `${style.quote}repos${style.quote}` : 'repos';
  return withRepo(path, appendItem(text, config, [`${key}: []`], !isJson), entry);
}

/** The lines for a user to add by hand. */
export function linesFor(path: string, text: string, entry: RepoEntry): string {
  const source = parseSource(path, text);
  return renderEntry(entry, styleOf(source)).join('\n') + (source.isJson ? '' : ',');
}

/** Gives the config's text without a repo, and without its name in any `dependsOn`. */
export function withoutRepo(path: string, original: string, name: string): string {
  let text = original;
  // An edit moves all that follows it, so the text is parsed again after each.
  for (;;) {
    const source = parseSource(path, text);
    const isName = (node: Node | undefined): boolean => textOf(source.follow(node)) === name;
    const candidates = listsOfRepos(source).flatMap((list) =>
      itemsOf(list).flatMap((item) => {
        const repo = source.follow(item);
        if (isName(fieldOf(repo, 'name'))) return [{ list, item }];
        const needs = arrayOf(source, repo, 'dependsOn');
        return needs
          ? itemsOf(needs)
              .filter(isName)
              .map((need) => ({ list: needs, item: need }))
          : [];
      }),
    );
    const [next] = candidates;
    if (!next) return text;
    text = removeItem(text, next.list, next.item);
  }
}

/** The `repos` array, and the arrays that are spread into it. */
function listsOfRepos(source: Source): NonNullable<ReturnType<typeof arrayOf>>[] {
  const top = arrayOf(source, source.config, 'repos');
  const lists = new Set(top ? [top] : []);
  for (const list of lists)
    for (const item of list.elements) {
      const inner = item?.type === 'SpreadElement' ? source.follow(item.argument) : undefined;
      if (inner?.type === 'ArrayExpression') lists.add(inner);
    }
  return [...lists];
}

/** Takes the style from the last repo that is written out, or else from the rest of the file. */
function styleOf(source: Source): Style {
  const { text, isJson, config } = source;
  const model = listsOfRepos(source)
    .flatMap(itemsOf)
    .findLast((item) => item.type === 'ObjectExpression');
  const properties = (model ?? config)?.properties ?? [];
  const first = properties[0];
  const last = properties.at(-1);
  const sample = model
    ? text.slice(...spanOf(model))
    : text.replace(/\/\*.*?\*\/|^\s*\/\/[^\n]*/gms, '');
  const style: Style = {
    ...USUAL_STYLE,
    quote: isJson || /['"]/.exec(sample)?.[0] === '"' ? '"' : "'",
    quotesKeys: isJson || (first !== undefined && /['"]/.test(text.charAt(spanOf(first)[0]))),
  };
  if (!model || !first || !last) return style;
  const [start] = spanOf(model);
  const isMultiline = /[\r\n]/.test(text.slice(start, spanOf(first)[0]));
  const step = indentAt(text, spanOf(first)[0]).slice(indentAt(text, start).length);
  return {
    ...style,
    isSpaced: /\s/.test(text.charAt(start + 1)),
    indent: isMultiline ? step || indentStep(text) : undefined,
    hasTrailingComma: commaAfter(text, last) !== undefined,
  };
}
