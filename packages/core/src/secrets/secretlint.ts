type Preset = typeof import('@secretlint/secretlint-rule-preset-recommend');
type Rule = Preset['rules'][number];
type Context = Parameters<Rule['create']>[0];
type Source = Parameters<NonNullable<ReturnType<Rule['create']>['file']>>[0];

export interface Match {
  /** The last word of the rule's name, such as `github`. */
  rule: string;
  start: number;
  value: string;
}

/**
 * The first would let a comment in the text turn the check off. The others find private keys, for
 * which we have a wider pattern.
 */
const UNUSED = ['filter-comments', 'privatekey', 'gcp'];

/**
 * Runs secretlint's recommended rules on a text. We call the rules ourselves, because the runner in
 * `@secretlint/core` keeps a profile of every call, and gets slower with each one.
 */
export function runSecretlint(content: string): Match[] {
  const { rules } = require('@secretlint/secretlint-rule-preset-recommend') as Preset;
  const matches: Match[] = [];
  // With this name, npm's rule looks for GitHub's tokens in URLs too.
  const source = { content, filePath: 'package.json' } as Source;
  for (const { meta, create } of rules) {
    const rule = meta.id.replace('@secretlint/secretlint-rule-', '');
    if (UNUSED.includes(rule)) continue;
    const context = {
      createTranslator: () => (_: string, data: object) => ({ data }),
      report({ message, range }: Parameters<Context['report']>[0]) {
        // A message's first value is the secret. Some rules give a range that starts before it.
        const value = String(Object.values(message.data ?? {})[0]);
        matches.push({ rule, start: content.indexOf(value, range[0]), value });
      },
    } as Context;
    void create(context, {}).file?.(source);
  }
  return matches;
}
