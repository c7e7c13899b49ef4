export { secretFileKind } from './files';
export { findSecrets, type Secret } from './tokens';
