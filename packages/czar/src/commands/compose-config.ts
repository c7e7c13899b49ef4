import { resolve } from 'node:path';
import { exists } from '@super-repo/core/files';
import type { ComposeOptions } from '../compose/compose';
import type { Session } from '../compose/session';
import { loadConfig } from '../config/load';
import { openRepo } from '../git/repo';
import { type Kept, KeptMessage } from '../git/retry';

export interface ComposeFlags extends ComposeOptions {
  config?: string;
  json?: boolean;
}

/** Loads the config, and the message for `--retry`, which remembers the config that refused it. */
export async function loadForComposing(flags: ComposeFlags): Promise<{
  config: Session['config'];
  configPath: string | undefined;
  kept: Kept | undefined;
}> {
  const kept = flags.retry ? await (await KeptMessage.of(await openRepo())).read() : undefined;
  const remembered = kept?.config && exists(kept.config) ? kept.config : undefined;
  const configPath = flags.config ?? remembered;
  const { config } = await loadConfig({ configPath });
  return {
    config: { ...config, strict: flags.strict ?? config.strict },
    configPath: configPath && resolve(configPath),
    kept,
  };
}
