import type { Jiti } from 'jiti';
import { SuperRepoError } from '../errors';
import { displayPath, remember } from '../files';

const FAILURE = 'exports.__JITI_ERROR__ = ';
const COMMON_JS_TOO = {
  sourceType: 'unambiguous',
  parserOpts: { allowReturnOutsideFunction: true },
};

/**
 * Transpiles a file into the body of an async function. The result is cached, so jiti is loaded
 * only if the file has changed.
 */
export function transpile(path: string, source: string): string {
  const text = source.replace(/^#!.*/, '');
  return remember(`transpile ${path}`, text, () => {
    const options = {
      filename: path,
      ts: /\.[cm]?tsx?$/i.test(path),
      jsx: /x$/i.test(path),
      async: true,
      // As in Node, a CommonJS file is not strict unless it says so.
      ...(/\.c?js$/i.test(path) && { babel: COMMON_JS_TOO }),
    };
    const code = packageLoader(path, {}).transform({ ...options, source: text });
    if (!code.startsWith(FAILURE)) return code;
    const { line, column, message } = JSON.parse(code.slice(FAILURE.length)) as {
      line: number;
      column: number;
      message: string;
    };
    throw new SuperRepoError(
      `${displayPath(path)}:${line}:${column + 1}: syntax error: ${message.trim()}`,
      { code: 'INVALID_FILE' },
    );
  });
}

/**
 * Creates a jiti loader for the packages that a config imports. jiti's own cache is off, because it
 * can fall back to a temp folder that other users share.
 */
export function packageLoader(
  parent: string,
  virtualModules: Record<string, unknown>,
  tryNative = false,
): Jiti {
  const { createJiti } = require('jiti') as typeof import('jiti');
  return createJiti(parent, { fsCache: false, virtualModules, tryNative });
}
