export { frozenInstall, installCall, usesNewYarn } from './installs';
export {
  hasScript,
  isInOtherRepo,
  isWorkspace,
  lockfileOf,
  type Package,
  type Project,
  readPackageManifest,
  readProject,
} from './project';
export {
  ALL_LISTS,
  dependenciesOf,
  hasDependencies,
  isAlias,
  isOutside,
  type ListName,
  RUNTIME_LISTS,
} from './ranges';
