export { findPackageRoot } from '@super-repo/core/config';
export type { Failure, Outcome, RunEvent } from '@super-repo/core/scheduler';
export { RuneConfigError } from './config/error';
export { concurrent, defineConfig, env, exec, serial, stop } from './config/helpers';
export { parseConfig } from './config/parse';
export { defineScript } from './config/typed-script';
export type {
  LoadedConfig,
  ResolvedConfig,
  RuneConfig,
  ScriptObject,
  ScriptSpec,
  Step,
  TaskContext,
  TaskFunction,
} from './config/types';
export { extractDescriptionsFromSource } from './list/comments';
export { renderList } from './list/render';
export { findScript } from './project/config-source';
export { loadConfig } from './project/load-config';
export { load } from './project/xrun/registry';
export type { XrunTasks } from './project/xrun/types';
export { type LoadedEnv, loadEnvByName } from './run/env/files';
export { onRunEvent } from './run/events';
export { type RunScriptOptions, runScript } from './run/script';
export { asyncRun, run } from './run/xrun';
export { type SyncResult, syncToPackageJson } from './sync/apply';
