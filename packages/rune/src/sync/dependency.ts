import type { PackageJson } from '@super-repo/core/config';
import { isRecord } from '@super-repo/core/files';

const OURS = /^(npm:)?@super-repo\/(cli|rune)(@|$)/;

export function dependsOnRune(manifests: readonly PackageJson[]): boolean {
  return manifests
    .flatMap(({ data }) => [data.dependencies, data.devDependencies, data.optionalDependencies])
    .flatMap((list) => Object.entries(isRecord(list) ? list : {}))
    .some(([name, range]) => OURS.test(name) || OURS.test(String(range)));
}

export const NOT_A_DEPENDENCY = {
  problem: 'rune is not a dependency of this project, so others will get "rune: not found"',
  fix: 'Add @super-repo/cli to devDependencies, or go back with "rune sync --undo".',
};
