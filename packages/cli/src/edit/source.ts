import { basename } from 'node:path';
import type { ArrayExpression, Node, ObjectExpression, Statement } from '@babel/types';

/** The parts of a config's source that an edit needs. */
export interface Source {
  text: string;
  isJson: boolean;
  /** The object that the file exports, if it is written out. */
  config: ObjectExpression | undefined;
  /** Sees through casts, `defineConfig()` and constants of the file. */
  follow(node: Node | null | undefined): Node | undefined;
}

const MOST_STEPS = 20;

/** A file that does not parse has no `config`. */
export function parseSource(path: string, text: string): Source {
  const { parse, parseExpression } = require('@babel/parser') as typeof import('@babel/parser');
  const isJson = /\.jsonc?$/i.test(path);
  const constants = new Map<string, Node | null | undefined>();
  const follow: Source['follow'] = (start) => {
    let node = start ?? undefined;
    for (let step = 0; step < MOST_STEPS && node; step++) {
      if (node.type === 'Identifier') node = constants.get(node.name) ?? undefined;
      else if (
        node.type === 'CallExpression' &&
        node.arguments.length === 1 &&
        isWrapper(node.callee)
      )
        node = node.arguments[0];
      else if (
        /^(TS(As|Satisfies)|Parenthesized)Expression$/.test(node.type) &&
        'expression' in node
      )
        node = node.expression as Node;
      else return node;
    }
    return undefined;
  };
  let top: Node | undefined;
  try {
    const statements = isJson
      ? []
      : parse(text, {
          sourceType: 'unambiguous',
          plugins: ['typescript'],
          createParenthesizedExpressions: true,
        }).program.body;
    for (const statement of statements) {
      const inner = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      for (const { id, init } of inner?.type === 'VariableDeclaration' ? inner.declarations : [])
        if (id.type === 'Identifier') constants.set(id.name, init);
    }
    top = isJson ? parseExpression(text) : follow(statements.map(exportOf).findLast(Boolean));
  } catch {
    // The caller then prints the lines for the user to add.
  }
  if (basename(path) === 'package.json') top = fieldOf(top, 'super');
  return { text, isJson, config: top?.type === 'ObjectExpression' ? top : undefined, follow };
}

/** The value of a key in an object that is written out. */
export function fieldOf(object: Node | undefined, key: string): Node | undefined {
  const properties = object?.type === 'ObjectExpression' ? object.properties : [];
  return properties
    .filter((property) => property.type === 'ObjectProperty')
    .findLast(({ key: own, computed }) =>
      own.type === 'Identifier' ? !computed && own.name === key : textOf(own) === key,
    )?.value;
}

export function arrayOf(
  source: Source,
  object: Node | undefined,
  key: string,
): ArrayExpression | undefined {
  const value = source.follow(fieldOf(object, key));
  return value?.type === 'ArrayExpression' ? value : undefined;
}

/** The value of a string literal. */
export function textOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  return node?.type === 'StringLiteral' ? node.value : undefined;
}

function isWrapper(callee: Node): boolean {
  const last = callee.type === 'MemberExpression' ? callee.property : callee;
  return last.type === 'Identifier' && /^(defineConfig|freeze)$/.test(last.name);
}

function exportOf(statement: Statement): Node | undefined {
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration;
  if (statement.type === 'TSExportAssignment') return statement.expression;
  if (statement.type !== 'ExpressionStatement') return undefined;
  const { expression } = statement;
  if (expression.type !== 'AssignmentExpression') return undefined;
  const { left, right } = expression;
  const isExports =
    left.type === 'MemberExpression' &&
    left.property.type === 'Identifier' &&
    left.property.name === 'exports';
  return isExports ? right : undefined;
}
