export { writeFileAtomic } from './atomic';
export { checksum, readCacheEntry, remember, writeCacheEntry } from './cache';
export { copyEntry, copyTree } from './copy';
export { isRecord, readJson, tableAt } from './json';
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
export { setAside, writeKeepingCopy } from './set-aside';
export { quoteSource } from './source';
export { ensureStateFolder } from './state-folder';
export {
  decodeLeniently,
  decodeText,
  EMPTY_FILE,
  encodeText,
  fileError,
  hasBom,
  lineAt,
  readBounded,
  readNames,
  readText,
  readTextFile,
  refuseNul,
  type TextFile,
} from './text';
export { parseToml } from './toml';
export { parseYaml } from './yaml';
