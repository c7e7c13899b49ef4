import { SuperRepoError } from '@super-repo/core/errors';
import {
  displayPath,
  encodeText,
  lineAt,
  readTextFile,
  type TextFile,
} from '@super-repo/core/files';
import { type Node, type ParseError, parseTree } from 'jsonc-parser';

/** Changes to files, held in memory. All that is not changed keeps its exact bytes. */
export class Edits {
  private readonly files = new Map<string, TextFile>();
  /** The pending changes to each JSON file, with its tree, so that a lockfile is parsed once. */
  private readonly json = new Map<string, { root: Node; values: Map<Node, string> }>();

  /** Replaces a file's text. `file` gives the encoding to save it in. */
  set(path: string, file: TextFile): void {
    this.files.set(path, file);
  }

  /** Replaces the text value at `keys`. Returns false if there is none. */
  setInJson(path: string, keys: readonly string[], value: string): boolean {
    const { root, values } = this.json.get(path) ?? this.parse(path);
    const node = keys.reduce<Node | undefined>(
      (outer, key) =>
        outer?.type === 'object'
          ? outer.children?.findLast(({ children }) => children?.[0]?.value === key)?.children?.[1]
          : undefined,
      root,
    );
    if (node?.type === 'string' && node.value !== value) values.set(node, value);
    return node?.type === 'string';
  }

  /** Like `setInJson`. The value keeps its quotes, and gets some if it needs them. */
  async setInYaml(path: string, keys: readonly string[], value: string): Promise<boolean> {
    const { isNode, parseDocument } = await import('yaml');
    const file = this.files.get(path) ?? readTextFile(path);
    const node = parseDocument(file.text.replace(/\r(?!\n)/g, '\n')).getIn(keys, true);
    if (!isNode(node) || !node.range) return false;
    const [start, end] = node.range;
    if ('anchor' in node && node.anchor)
      throw new SuperRepoError(
        `${displayPath(path)}:${lineAt(file.text, start)}: ${keys.at(-1)} must move to ${value}, and all that use its anchor &${node.anchor} would move too.`,
        { code: 'CANNOT_EDIT', hint: 'Give it a value of its own, and commit that.' },
      );
    const quote =
      /['"]/.exec(file.text.charAt(start))?.[0] ?? (/^[\w^~][^#]*$/.test(value) ? '' : "'");
    this.set(path, {
      ...file,
      text: file.text.slice(0, start) + quote + value + quote + file.text.slice(end),
    });
    return true;
  }

  /** Maps the path of each file that changes to its new contents. */
  results(): Map<string, Buffer> {
    const results = new Map<string, Buffer>();
    for (const [path, file] of this.files) {
      const values = this.json.get(path)?.values;
      let { text } = file;
      for (const [{ offset, length }, value] of [...(values ?? [])].sort(
        ([a], [b]) => b.offset - a.offset,
      ))
        text = text.slice(0, offset) + JSON.stringify(value) + text.slice(offset + length);
      if (values?.size !== 0) results.set(path, encodeText({ ...file, text }));
    }
    return results;
  }

  private parse(path: string): { root: Node; values: Map<Node, string> } {
    const file = readTextFile(path, true);
    const errors = [] as ParseError[];
    const root = parseTree(file.text, errors, { disallowComments: true });
    if (!root || errors.length > 0)
      throw new SuperRepoError(
        `${displayPath(path)}:${lineAt(file.text, errors[0]?.offset ?? 0)}: this is not valid JSON.`,
        { code: 'INVALID_FILE', hint: 'Correct it, and commit that.' },
      );
    const parsed = { root, values: new Map<Node, string>() };
    this.files.set(path, file);
    this.json.set(path, parsed);
    return parsed;
  }
}
