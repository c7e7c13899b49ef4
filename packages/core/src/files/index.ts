export { writeFileAtomic } from './atomic';
export { checksum, remember } from './cache';
export { isRecord, readJson } from './json';
export { asText, decodeNames, onDisk } from './names';
export {
  ancestors,
  displayPath,
  exists,
  isDirectory,
  isFile,
  isInside,
  resolvePath,
} from './paths';
export { quoteSource, writeKeepingCopy } from './source';
export { ensureStateFolder } from './state-folder';
export {
  decodeText,
  encodeText,
  fileError,
  lineAt,
  readBounded,
  readText,
  readTextFile,
  type TextFile,
} from './text';
export { parseYaml } from './yaml';
