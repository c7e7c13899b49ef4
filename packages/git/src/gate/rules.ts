/** How one command has the gate judge one repo. */
export interface GateRules {
  /** Lets everything pass. */
  allowSensitive?: boolean | undefined;
  /** The command has no such flag, so a refusal does not offer it. */
  hasNoOverride?: boolean;
  /** Reads the patterns of the files to pass over. It is called only once something is found. */
  passedOver(): Promise<readonly string[]>;
  /** The base branch, if a config names one. */
  base?: string | undefined;
  /** If set, only the commits that it accepts may be sent. */
  isOwn?: (commit: { id: string; parents: readonly string[] }) => boolean;
}

/** One reason to refuse. It never holds the secret. */
export interface Finding {
  /** Missing for a file that is yet to be committed, and for a tag. */
  commit?: string;
  tag?: string;
  path?: string;
  line?: number;
  /** In words, such as "an env file". */
  reason: string;
  about: 'secret' | 'link' | 'bulk' | 'commit';
}

/** Leaves out the findings in files that the config passes over. */
export async function withoutPassedOver<Found extends Finding>(
  findings: Found[],
  rules: GateRules,
): Promise<Found[]> {
  const patterns = findings.some(({ path }) => path) ? await rules.passedOver() : [];
  if (patterns.length === 0) return findings;
  const picomatch = require('picomatch') as typeof import('picomatch');
  // The name of a folder stands for all that is in it.
  const globs = patterns.flatMap((pattern) => [pattern, `${pattern.replace(/\/$/, '')}/**`]);
  const isPassedOver = picomatch(globs, { dot: true, nonegate: true });
  return findings.filter(({ path }) => !path || !isPassedOver(path));
}

/** Such as `src/a.js:3`. */
export function placeOf({ path = '', line }: Finding): string {
  const name = /\p{Cc}/u.test(path) ? JSON.stringify(path) : path;
  return line === undefined ? name : `${name}:${line}`;
}

/** What else the user can do about these findings, as sentences. */
export function otherWays(findings: readonly Finding[], { hasNoOverride }: GateRules): string[] {
  const isAny = (about: Finding['about']): boolean =>
    findings.some((each) => each.about === about && each.path);
  return [
    ...(isAny('link') ? ['To mend a lockfile, unlink the repo, and then write it again.'] : []),
    ...(isAny('secret')
      ? ['If a file is harmless, list it under "allowSensitive" in the config.']
      : []),
    ...(hasNoOverride ? [] : ['To go on all the same, pass --allow-sensitive.']),
  ];
}
