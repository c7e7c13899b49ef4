export {
  type Found,
  findConfig,
  findPackageJson,
  findPackageRoot,
  type PackageJson,
  type Search,
} from './find';
export { importFile, provideModule, withFallback } from './import';
export { type Layer, loadLayers, mergeByKey, type Tool } from './layers';
export { matchesPattern } from './pattern';
