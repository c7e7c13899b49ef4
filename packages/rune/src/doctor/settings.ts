import { exists } from '@super-repo/core/files';
import { findProgram } from '@super-repo/core/process';
import { type Manager, pinnedNodeFolder, placeOf, pnpmSettingOf } from '../project/manager/manager';
import type { Project } from '../project/project';
import { hasProxies } from '../project/proxy';
import { scriptShellOf } from '../project/shell';
import { managerEnvironment } from '../run/env/manager';
import type { Problem } from './problem';

/** Settings that only pnpm itself can follow. */
const PNPM_ONLY = [
  'verify-deps-before-run',
  'sync-injected-deps-after-scripts',
  'scripts-prepend-node-path',
];

/** Finds the package manager's settings that fail, or that would surprise. */
export function checkSettings(project: Project, hooksOff: ReadonlyMap<string, string>): Problem[] {
  const { manager, config } = project;
  if (!manager) return [];
  const problems: Problem[] = [];
  const add = (level: Problem['level'], key: string, problem: string, fix: string): number =>
    problems.push({ level, place: placeOf(manager, key), problem, fix });
  const shell = scriptShellOf(manager);
  if (shell && !config.shell && !findProgram(shell))
    add(
      'error',
      'script-shell',
      `its script-shell ${shell} is not installed`,
      'Install it, or correct the setting.',
    );
  const node = pinnedNodeFolder(manager);
  if (node && !exists(node))
    add(
      'warning',
      'use-node-version',
      'pnpm has not downloaded the Node that it asks for',
      'Run: pnpm exec node -v',
    );
  const [major = 99, minor = 0] =
    pnpmSettingOf(manager, 'use-node-version')?.split('.').map(Number) ?? [];
  if (hasProxies(project) && major * 100 + minor < 2019)
    add(
      'error',
      'use-node-version',
      'pnpm starts the proxies with a Node that is too old for rune',
      'Ask for Node 20.19 or later, or run: rune sync --undo',
    );
  for (const key of unfollowed(manager))
    add(
      'warning',
      key,
      `rune does not follow ${key} by itself`,
      'Run "rune sync", and start scripts with pnpm.',
    );
  if (managerEnvironment(manager).variables.npm_execpath === manager.name)
    problems.push({
      level: 'warning',
      place: 'package.json',
      problem: `its package manager ${manager.name} is not installed, so tools such as run-s will fail`,
      fix: 'Install it, or put it on PATH.',
    });
  for (const [hook, reason] of hooksOff)
    problems.push({
      level: 'warning',
      place: 'package.json',
      problem: `the hook "${hook}" does not run: ${reason}`,
      fix: 'If it should, name it in the "deps" or the steps of its script.',
    });
  return problems;
}

function unfollowed(manager: Manager): string[] {
  const keys = PNPM_ONLY.filter((key) => pnpmSettingOf(manager, key));
  return pnpmSettingOf(manager, 'node-linker') === 'pnp' ? [...keys, 'node-linker'] : keys;
}
