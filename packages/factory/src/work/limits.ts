import { didYouMean, UsageError } from '@super-repo/core/errors';
import type { Limits } from '../factory';
import { RunFault } from '../run-fault';

const DEFAULT_LIMITS: Limits = {
  items: 10,
  attempts: 3,
  turns: 50,
  tokens: 10_000_000,
  minutes: 120,
  checkMinutes: 15,
};

/** Every limit is finite. If you leave one out, its default applies. Later arguments win. */
export function resolveLimits(
  ...given: ({ [Name in keyof Limits]?: number | undefined } | undefined)[]
): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of given.flatMap((each) => Object.entries(each ?? {}))) {
    if (!Object.hasOwn(limits, name))
      throw new UsageError(`There is no limit "${name}".`, {
        hint: didYouMean(name, Object.keys(limits)),
      });
    if (value === undefined) continue;
    const isFit = /minutes/i.test(name) ? Number.isFinite(value) : Number.isInteger(value);
    if (!isFit || value <= 0)
      throw new UsageError(`The limit "${name}" must be a number above 0, not ${value}.`, {
        hint: 'There is no value for "unlimited". Leave the limit out to use its default.',
      });
    limits[name as keyof Limits] = value;
  }
  return limits;
}

/** The tokens or the minutes have run out: the item's own, or the run's. */
export class LimitReached extends RunFault {
  constructor(
    readonly of: 'item' | 'run',
    readonly limit: 'tokens' | 'minutes',
    limits: Limits,
  ) {
    super(`The ${of} reached its limit of ${limits[limit]} ${limit}.`, {
      code: 'OVER_LIMIT',
      hint:
        of === 'run'
          ? `Run it again, or raise the limit with --max-${limit}.`
          : `"super factory backlog retry" gives it a fresh allowance, and --max-${limit} a larger one.`,
    });
  }
}
