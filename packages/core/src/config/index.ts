export {
  type Found,
  findConfig,
  findPackageJson,
  findPackageRoot,
  type PackageJson,
  type Search,
} from './find';
export {
  followLinkedPackages,
  importFile,
  importModule,
  isPath,
  type Modules,
  provideModule,
  withFallback,
} from './import';
export {
  describeLoadFailure,
  type Layer,
  loadLayers,
  mergeByKey,
  resolveBase,
  type Tool,
} from './layers';
export { configFileNames } from './names';
export { matchesPattern } from './pattern';
export { isInstalled } from './required';
