import { join } from 'node:path';
import { exists } from '@super-repo/core/files';
import { addLocalBins } from '@super-repo/core/process';
import { callingManager } from '../../project/manager/detect';
import { type Manager, pinnedNodeFolder } from '../../project/manager/manager';
import { findManagerProgram, versionOf } from './manager-program';

/**
 * Settings that stay out of a script's variables: secrets, and those that would send an npm that
 * the script starts in another folder to this project's registry or packages.
 */
const KEPT_BACK =
  /^[/@_]|token|password|^(otp|key|cert|registry|prefix|workspaces?|include-workspace-root|if-present)$/i;

/** Where each package manager keeps its node-gyp and the command for it, from its entry point. */
const NODE_GYP: Record<string, [program: string, bins: string]> = {
  npm: [
    'node_modules/node-gyp/bin/node-gyp.js',
    'node_modules/@npmcli/run-script/lib/node-gyp-bin',
  ],
  pnpm: ['dist/node_modules/node-gyp/bin/node-gyp.js', 'dist/node-gyp-bin'],
};

/** What the package manager would give a script: variables, and folders for PATH. */
export function managerEnvironment(manager: Manager): {
  variables: Record<string, string>;
  bins: string[];
} {
  const { name, pinned, folder, root, settings } = manager;
  const variables: Record<string, string> = {};
  for (const [key, { value, isLocal }] of settings) {
    if (isLocal && !KEPT_BACK.test(key))
      variables[`npm_config_${key.replaceAll('-', '_').toLowerCase()}`] =
        value === 'false' ? '' : value;
  }
  // Under `npx pnpm exec rune`, the pnpm that started us is on no PATH.
  const inherited = callingManager() === name ? process.env.npm_execpath : undefined;
  const program =
    (inherited?.includes(name) && inherited) ||
    findManagerProgram(name, addLocalBins({ PATH: process.env.PATH }, [folder]));
  // pnpm and Yarn switch to the pinned version. npm does not.
  const version =
    (name !== 'npm' && pinned) || (program && versionOf(name, program)) || pinned || '?';
  const system = `node/${process.version} ${process.platform} ${process.arch}`;
  variables.npm_execpath = program ?? name;
  variables.npm_config_user_agent =
    name === 'npm'
      ? `npm/${version} ${system} workspaces/${root !== folder}`
      : `${name}/${version} npm/? ${system}`;
  variables.npm_command = name === 'npm' && !/^(\d|10)\./.test(version) ? 'run' : 'run-script';
  if (name === 'npm') variables.npm_config_local_prefix = root;
  // With this, `pnpm -r run NAME` in the script NAME does not run that script again.
  if (name === 'pnpm') variables.PNPM_SCRIPT_SRC_DIR = folder;
  const [gyp, gypBins] = (program ? (NODE_GYP[name] ?? []) : []).map((path) =>
    join(program ?? '', '..', '..', path),
  );
  const bins = [gypBins, pinnedNodeFolder(manager)].filter(
    (each): each is string => each !== undefined && exists(each),
  );
  if (gyp && bins[0] === gypBins && !settings.has('node-gyp')) variables.npm_config_node_gyp = gyp;
  return { variables, bins };
}
