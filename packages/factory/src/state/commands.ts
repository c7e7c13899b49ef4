import { StoredFile } from '@super-repo/core/stored';
import * as z from 'zod/mini';
import { type Factory, type FactoryRepo, statePath } from '../factory';

export interface RepoCommands {
  setup: string[];
  /** Undefined where nobody has said what they are. */
  checks?: string[] | undefined;
}

/** What `onboard` found to work. */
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

/** The repo's own entry, or else the config's, or else `fallback`. No worktree has a say. */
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
