export {
  type Found,
  findConfig,
  findPackageJson,
  findPackageRoot,
  type PackageJson,
  type Search,
} from './find';
export { followLinkedPackages, importFile, provideModule, withFallback } from './import';
export { type Layer, loadLayers, mergeByKey, type Tool } from './layers';
export { configFileNames } from './names';
export { matchesPattern } from './pattern';
