import { dirname, join, resolve } from 'node:path';
import { ancestors, exists, isInside } from '@super-repo/core/files';
import type { ComposeOptions } from '../compose/compose';
import type { Session } from '../compose/session';
import { findEitherConfig, loadConfig } from '../config/load';
import { openRepo, signOffLine } from '../git/repo';
import { type Kept, KeptMessage } from '../git/retry';

export interface ComposeFlags extends ComposeOptions {
  config?: string;
  json?: boolean;
  signoff?: boolean;
}

/** Loads the config, and the message for `--retry`, which remembers the config that refused it. */
export async function loadForComposing(flags: ComposeFlags): Promise<{
  config: Session['config'];
  configPath: string | undefined;
  kept: Kept | undefined;
}> {
  const kept = flags.retry ? await (await KeptMessage.of(await openRepo())).read() : undefined;
  const remembered = kept?.config && exists(kept.config) ? kept.config : undefined;
  const given = flags.config ?? remembered;
  const configPath = given && resolve(given);
  const { config } = await loadAsInHook(configPath);
  return {
    config: {
      ...config,
      strict: flags.strict ?? config.strict,
      signOff: flags.signoff ? await signOffLine() : undefined,
    },
    configPath,
    kept,
  };
}

/**
 * git runs hooks in the top folder, and commitlint configs rely on that: many list the packages in
 * the current folder. So a config above this folder is loaded from its own folder.
 */
async function loadAsInHook(configPath: string | undefined): ReturnType<typeof loadConfig> {
  const cwd = process.cwd();
  const found = await findEitherConfig({ configPath });
  if (!found?.isCommitlint || !isInside(dirname(found.path), cwd))
    return loadConfig({ configPath });
  const isLast = (folder: string): boolean =>
    folder === dirname(found.path) || exists(join(folder, '.git'));
  process.chdir([...ancestors(cwd)].find(isLast) ?? cwd);
  return loadConfig({ configPath }).finally(() => process.chdir(cwd));
}
