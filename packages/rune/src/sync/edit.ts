import { type Node, parseTree } from 'jsonc-parser';

/**
 * Changes entries of `scripts` in the text of a package.json, and nothing else. A null command
 * removes its entry. The entries that stay keep their spelling and the space around them.
 */
export function editScripts(text: string, changes: ReadonlyMap<string, string | null>): string {
  const root = parseTree(text) as Node;
  const newline = /\r\n|\n|\r/.exec(text.trim())?.[0] ?? '';
  const unit = /[\r\n]([ \t]+)"/.exec(text)?.[1] ?? '';
  const colon = /"(\s*:\s*)/.exec(text)?.[1] ?? ': ';
  // An empty package.json has no formatting to copy, so use defaults.
  const [eol, indent] = root.children?.length ? [newline, unit] : [newline || '\n', '  '];

  const rewrite = (
    object: Node | undefined,
    level: number,
    updates: ReadonlyMap<string, string | null>,
  ): string => {
    const pending = new Map(updates);
    const entries: string[] = [];
    let lead = eol + indent.repeat(level);
    let end = (object?.offset ?? 0) + 1;
    for (const { offset, length, children: [key, value] = [] } of object?.children ?? []) {
      const before = text.slice(end, offset).replace(/^\s*,/, '');
      const update = updates.get(key?.value);
      end = offset + length;
      lead = before.replace(/^\s*(?=\r\n)|^\s*(?=(?<!\r)\n)/, '');
      pending.delete(key?.value);
      if (update === undefined) entries.push(before + text.slice(offset, end));
      else if (update !== null) entries.push(before + text.slice(offset, value?.offset) + update);
    }
    for (const [name, update] of pending)
      if (update !== null) entries.push(lead + JSON.stringify(name) + colon + update);
    const tail = object?.children?.length
      ? text.slice(end, object.offset + object.length - 1)
      : eol + indent.repeat(level - 1);
    return entries.length === 0 ? '{}' : `{${entries.join(',')}${tail}}`;
  };

  const scripts = root.children?.findLast(({ children }) => children?.[0]?.value === 'scripts')
    ?.children?.[1];
  const encoded = new Map(
    [...changes].map(([name, command]) => [
      name,
      command === null ? null : JSON.stringify(command),
    ]),
  );
  const block = rewrite(scripts, 2, encoded);
  const [target, replacement] = scripts
    ? [scripts, block]
    : [root, rewrite(root, 1, new Map([['scripts', block]]))];
  return text.slice(0, target.offset) + replacement + text.slice(target.offset + target.length);
}
