import { StoredFile } from '@super-repo/core/stored';
import * as z from 'zod/mini';
import { type Factory, type FactoryRepo, statePath } from '../factory';

export interface RepoCommands {
  setup: string[];
  /** Undefined if neither the config nor `onboard` gives any checks. */
  checks?: string[] | undefined;
}

/** The file where `onboard` saves the commands that worked. */
export function onboardFile(factory: Factory): StoredFile<{ repos: Record<string, RepoCommands> }> {
  const list = z.array(z.string('a command'), 'an array of commands');
  const schema = z.object({
    repos: z.record(z.string(), z.object({ setup: list, checks: z.optional(list) })),
  });
  return new StoredFile(statePath(factory, 'onboard.json'), {
    version: 1,
    schema,
    advice: 'Delete it, and run "super factory onboard".',
  });
}

/**
 * Takes commands from the repo's entry in the config, or else the `factory` settings, or else
 * `fallback`. It never reads them from a worktree, where the agent could change them.
 */
export function commandsOf(
  { settings }: Factory,
  repo: FactoryRepo,
  fallback: RepoCommands | undefined,
): RepoCommands {
  const checks = repo.checks ?? settings.checks ?? fallback?.checks;
  return {
    setup: [repo.setup ?? settings.setup ?? fallback?.setup ?? []].flat(),
    checks: checks === undefined ? undefined : [checks].flat(),
  };
}
