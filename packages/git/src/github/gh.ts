import {
  type ErrorCode,
  interruptedError,
  SuperRepoError,
  systemCodeOf,
} from '@super-repo/core/errors';
import type { Captured, CaptureOptions } from '@super-repo/core/process';
import { checkShape } from '@super-repo/core/schema';
import { runTool } from '@super-repo/core/tools';
import type * as z from 'zod/mini';
import { gitEnvironment } from '../environment';
import { lastWords } from '../git';
import { type HostedRepo, nameOfRepo } from './repo';

export type GhOptions = Pick<CaptureOptions, 'signal' | 'onStart'>;

export class GitHubError extends SuperRepoError {
  override name = 'GitHubError';

  /** `isGeneral` is true for a fault of the login, the machine or GitHub, not of this request. */
  constructor(
    message: string,
    readonly isGeneral: boolean,
    hint?: string,
    code: ErrorCode = 'GITHUB_FAILED',
  ) {
    super(message, { code, hint });
  }
}

const TIME_LIMIT_MS = 120_000;
const EXIT_WITHOUT_LOGIN = 4;
const OUT_OF_ORDER =
  /HTTP (403|429|5\d\d)|rate limit|too quickly|went wrong|not accessible by|SAML|error connecting|dial tcp|connection (refused|reset)|timeout|x509|EOF$/im;

/** The user's own settings of these would colour gh's JSON, or bury its errors in a log. */
const PLAIN = {
  GH_PROMPT_DISABLED: '1',
  GH_NO_UPDATE_NOTIFIER: '1',
  CLICOLOR_FORCE: undefined,
  GH_FORCE_TTY: undefined,
  GH_DEBUG: undefined,
  DEBUG: undefined,
};

/**
 * Every call to gh goes through here, and names its repo. Left to itself, gh would take the repo
 * from GH_REPO, or prefer a remote called `upstream`.
 */
export async function gh(
  repo: HostedRepo,
  call: { pr: readonly string[] } | { api: string; method: 'GET' | 'PATCH' },
  { signal, onStart, input }: GhOptions & { input?: string },
): Promise<string> {
  const args =
    'pr' in call
      ? ['pr', ...call.pr, '--repo', nameOfRepo(repo)]
      : [
          'api',
          `repos/${repo.owner}/${repo.name}${call.api}`,
          ...['--hostname', repo.host, '--method', call.method],
          ...(input === undefined ? [] : ['--input', '-']),
        ];
  const late = AbortSignal.timeout(TIME_LIMIT_MS);
  const result = await runTool(['gh', ...args], {
    cwd: '.',
    env: { ...gitEnvironment(), ...PLAIN, ...tokensToHide(repo) },
    input,
    signal: AbortSignal.any(signal ? [signal, late] : [late]),
    onStart,
  });
  if (result.code === 0) return result.stdout;
  if (signal?.aborted) throw interruptedError();
  if (late.aborted)
    throw new GitHubError(`${repo.host} did not answer gh in time.`, true, 'Try again later.');
  throw explain(result, repo);
}

/** Parses what gh has printed as JSON. */
export function parseOutput<Value>(text: string, schema: z.ZodMiniType<Value>): Value {
  let value: unknown = text;
  try {
    value = JSON.parse(text);
  } catch {
    // The schema refuses the bare text, and quotes it.
  }
  const [problem] = checkShape(schema, value, "gh's output");
  if (problem) throw new GitHubError(problem, true, 'Check that gh is version 2.23 or later.');
  return value as Value;
}

/** gh sends these to any host that it is given, even to one that is no GitHub at all. */
function tokensToHide({ host }: HostedRepo): NodeJS.ProcessEnv {
  return host === process.env.GH_HOST?.toLowerCase()
    ? {}
    : { GH_ENTERPRISE_TOKEN: undefined, GITHUB_ENTERPRISE_TOKEN: undefined };
}

function explain(result: Captured, repo: HostedRepo): GitHubError {
  if (result.error) {
    const why = systemCodeOf(result.error) === 'ENOENT' ? 'is not installed' : 'cannot be started';
    const hint = 'Install GitHub\'s gh, and run "gh auth login".';
    return new GitHubError(`Pull requests need gh, which ${why}.`, true, hint, 'PROGRAM_MISSING');
  }
  const logIn = `Run "gh auth login --hostname ${repo.host}", or set a valid token.`;
  if (result.code === EXIT_WITHOUT_LOGIN)
    return new GitHubError('gh is not logged in.', true, logIn, 'LOGIN_FAILED');
  const words = lastWords(result).replace(/^Warning: .*uncommitted.*\n/m, '');
  if (words.includes('HTTP 401'))
    return new GitHubError(
      `${repo.host} refused gh's login: ${words.split('\n')[0]}`,
      true,
      logIn,
      'LOGIN_FAILED',
    );
  return new GitHubError(
    `gh failed for ${nameOfRepo(repo)}: ${words}`,
    OUT_OF_ORDER.test(words),
    /Could not resolve to a Repository|HTTP 404/.test(words)
      ? 'Check that the repo is on GitHub, and that the login of "gh auth status" can see it.'
      : undefined,
  );
}
