import { relative } from 'node:path';
import {
  hasScript,
  installCall,
  type Package,
  type Project,
  usesNewYarn,
} from '@super-repo/core/projects';
import type { ToolCall } from '@super-repo/core/tools';
import { publicPackages, withNeeded } from './packages';

/**
 * The commands that bring a lockfile up to date with its manifests. npm and pnpm also move the
 * packages in `names` to their newest version in range, so that one old copy does not hold back
 * the peers of another. `pnpm update` also moves unrelated packages, so it runs only if `keepsOld`
 * says that an install alone would leave one of `names` behind.
 */
export function relockCalls(
  project: Project,
  names: readonly string[],
  keepsOld: boolean,
): ToolCall[] {
  const call = (text: string, ...more: string[]): ToolCall =>
    installCall(project, text, more, { YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' });
  const quiet = '--ignore-scripts';
  switch (project.manager) {
    case 'npm':
      return [
        call('npm update --package-lock-only', quiet, '--save=false', '--prefer-online', ...names),
      ];
    case 'pnpm':
      return [
        call('pnpm install --lockfile-only', '--no-frozen-lockfile', quiet),
        ...(keepsOld
          ? [
              call(
                'pnpm update --lockfile-only',
                '--no-save',
                quiet,
                ...(project.workspace ? ['--recursive'] : []),
                ...names,
              ),
            ]
          : []),
      ];
    case 'yarn':
      return [
        usesNewYarn(project)
          ? call('yarn install --mode update-lockfile')
          : call('yarn install', quiet, '--non-interactive'),
      ];
    case 'bun':
      return [call('bun install --lockfile-only', quiet)];
  }
}

/** The root's `build` script, or else those of the public packages and of what they need. */
export function buildCalls(project: Project): ToolCall[] {
  const hasBuild = (each: Package): boolean => hasScript(each, 'build');
  const root = project.packages.find((each) => each.folder === project.folder && hasBuild(each));
  return (root ? [root] : withNeeded(publicPackages(project)).filter(hasBuild)).map((each) =>
    callIn(each, `${project.manager} run build`),
  );
}

/** Without `distTag`, the manager's own settings choose one. */
export function publishCall(each: Package, distTag: string | undefined): ToolCall {
  const { project, version } = each;
  const tag = distTag ? ['--tag', distTag] : [];
  // Only npm and pnpm read this variable themselves.
  const password = process.env.NPM_CONFIG_OTP ?? process.env.npm_config_otp;
  const otp = password ? ['--otp', password] : [];
  if (usesNewYarn(project)) return callIn(each, 'yarn npm publish', [...otp, ...tag]);
  const flags = {
    npm: [],
    // pnpm would ask about the branch, which has been checked already.
    pnpm: ['--no-git-checks'],
    // Yarn 1 would ask for a version, and make a tag of its own.
    yarn: ['--new-version', version, '--no-git-tag-version', ...otp],
    bun: otp,
  }[project.manager];
  return callIn(each, `${project.manager} publish`, [...flags, ...tag]);
}

function callIn(
  { project, folder }: Package,
  command: string,
  more: readonly string[] = [],
): ToolCall {
  const place = relative(project.folder, folder);
  return {
    text: place ? `${command} (in ${place})` : command,
    argv: [...command.split(' '), ...more],
    cwd: folder,
    env: { COREPACK_ENABLE_AUTO_PIN: '0' },
  };
}
