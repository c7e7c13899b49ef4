import { dirname } from 'node:path';
import type { Failure, RunEvent } from '@super-repo/core/scheduler';
import { toScriptObject } from '../config/helpers';
import type { ResolvedConfig, ScriptSpec } from '../config/types';
import { configScript } from '../project/config-source';
import { projectOf } from '../project/load';
import { scriptFolder } from '../project/project';
import { envFilesFor } from './env/files';

export interface RunScriptOptions {
  config: ResolvedConfig;
  configPath?: string | undefined;
  /** From `findScript`, or any script written as a config would. */
  script: ScriptSpec;
  args?: readonly string[];
  /** Names or paths, as for `-e`. */
  envFiles?: readonly string[];
  /** Answers each script's `confirm`. Without it, such a script is refused. */
  yes?: boolean;
  /** Stops the run, which then gives exit code 143. */
  signal?: AbortSignal;
  onEvent?: (event: RunEvent) => void;
}

/** Runs a script, with its hooks and dependencies. Its commands share this process's stdio. */
export async function runScript(
  options: RunScriptOptions,
): Promise<{ exitCode: number; failures: readonly Failure[] }> {
  const { config, configPath, script, args = [] } = options;
  const project = await projectOf(config, configPath, config.root ?? dirname(configPath ?? '.'));
  const spec = toScriptObject(script);
  const name =
    'name' in spec
      ? String(spec.name)
      : Object.keys(config.scripts).find((key) => config.scripts[key] === script);
  const envFiles = envFilesFor(options.envFiles ?? [], project);
  const { runQuietly } = await import('./quietly');
  return runQuietly(
    { project: { ...project, cwd: process.cwd() }, envFiles, viaProxy: false },
    options,
    (planner) =>
      planner.task(
        configScript(name ?? 'script', spec, scriptFolder(project)),
        args,
        name !== undefined,
      ),
  );
}
