import { isBreakingToken } from '../message/footers';
import { isGenerated } from '../message/generated';
import { parseHeader } from '../message/header';
import { parseCommitMessage } from '../message/parse';
import type { Footer } from '../message/types';
import type { Commit, Mention } from './types';

/** What one commit says. */
export interface ReadCommit extends Mention {
  source: Commit;
  /** In lower case. Undefined if the header is not conventional. */
  type: string | undefined;
  scope: string | undefined;
  description: string;
  isBreaking: boolean;
  /** The text of its `BREAKING CHANGE` footers. */
  breakingNotes: string[];
  footers: Footer[];
  /** git, a forge or a release tool wrote the header. */
  isGenerated: boolean;
}

/** The header of `git revert`. A forge may add the number of a pull request. */
const GIT_REVERT = /^(Revert|Reapply) "(.*)"( \([#!]\d+\))?$/s;

export function readEntry(source: Commit): ReadCommit {
  const text = source.message.trimStart();
  const [line = ''] = text.split(/[\r\n]/, 1);
  const header = line.trim();
  const [, verb, reverted, number = ''] = GIT_REVERT.exec(header) ?? [];
  const isConventional = Boolean(parseHeader(header)?.description);
  // Any commit may have footers, so read the rest under a header that parses.
  const { type, scope, description, breaking, footers } = parseCommitMessage(
    isConventional ? text : `revert: x${text.slice(line.length)}`,
  );
  const hasType = isConventional || verb !== undefined;
  const ofRevert = verb === 'Revert' ? reverted + number : header;
  return {
    source,
    commit: source.id ?? null,
    header,
    type: hasType ? type.toLowerCase() : undefined,
    scope,
    description: isConventional ? description : ofRevert,
    isBreaking: hasType && breaking,
    breakingNotes: footers.flatMap(({ token, value }) =>
      isBreakingToken(token) && value.trim() ? value.trim() : [],
    ),
    footers,
    isGenerated: !verb && isGenerated(header, (source.parents?.length ?? 0) > 1),
  };
}

export function mention({ commit, header }: Mention): Mention {
  return { commit, header };
}
