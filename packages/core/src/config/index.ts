export {
  type Found,
  findConfig,
  findPackageJson,
  findPackageRoot,
  type PackageJson,
  type Search,
} from './find';
export { importFile, provideModule } from './import';
export { type Layer, loadLayers, mergeByKey, type Tool } from './layers';
export { checkShape, fields, nonEmptyText, oneOf, sharedFields, textList } from './schema';
