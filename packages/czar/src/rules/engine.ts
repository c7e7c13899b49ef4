import { messageOf } from '@super-repo/core/errors';
import { layOut } from '../message/layout';
import { locate } from './checks/locate';
import { isRuleName, RULES } from './checks/table';
import { type RuleInForce, rulesInForce } from './in-force';
import { checkBody, checkHeader, type Terms, termsOf } from './own-checks';
import { type Parsed, parseAsCommitlint } from './reading/commitlint';
import type { Level } from './settings';
import type { Finding, PluginRule, ValidateOptions } from './types';

export interface Broken {
  level: Level;
  finding: Finding;
}

/** Work that may have to wait for a plugin. It yields what the plugin gave, and gets it settled. */
export type Steps<Result> = Generator<unknown, Result, unknown>;

/** The rules that are on, sorted by who checks them. */
export class Checks {
  private readonly own = new Map<string, Level>();
  private readonly builtIn: RuleInForce[] = [];
  private readonly plugins: (RuleInForce & { run: PluginRule })[] = [];
  private readonly terms: Terms;

  constructor(private readonly options: ValidateOptions) {
    this.terms = termsOf(options);
    const plugins = options.commitlint?.plugins ?? {};
    for (const rule of rulesInForce(options)) {
      const run = Object.hasOwn(plugins, rule.name) ? plugins[rule.name] : undefined;
      if (rule.level === 'off') continue;
      if (run) this.plugins.push({ ...rule, run });
      else if (rule.isOwn) this.own.set(rule.name, rule.level);
      else this.builtIn.push(rule);
    }
  }

  /** Runs every rule that does not come from a plugin. */
  ofCzar(text: string, layout = layOut(text)): Broken[] {
    const found =
      this.own.size > 0
        ? [
            ...checkHeader(layout.header, layout.headerAt + 1, this.terms),
            ...checkBody(layout, this.terms),
          ]
        : [];
    const broken: Broken[] = found.flatMap((finding) => {
      const level = this.own.get(finding.rule);
      return level ? { level, finding } : [];
    });
    const commit = this.builtIn.length > 0 ? this.parse(text) : undefined;
    if (!commit) return broken;
    for (const { name, level, when, value } of this.builtIn) {
      const fault = isRuleName(name) && RULES[name].check(commit, when, value);
      if (fault) broken.push({ level, finding: locate(name, commit, fault) });
    }
    return broken;
  }

  *ofPlugins(text: string): Steps<Broken[]> {
    const commit = this.plugins.length > 0 ? this.parse(text) : undefined;
    const broken: Broken[] = [];
    if (!commit) return broken;
    for (const { name, level, when, value, run } of this.plugins) {
      const add = (as: Level, message: string): void => {
        broken.push({ level: as, finding: locate(name, commit, { message }) });
      };
      try {
        const result = yield run(commit, when, value);
        if (!Array.isArray(result)) throw new Error('it did not return [passes, message]');
        if (!result[0]) add(level, String(result[1] ?? 'the message breaks this rule'));
      } catch (error) {
        add('error', `the plugin's rule could not be run: ${messageOf(error)}`);
      }
    }
    return broken;
  }

  /** Undefined if there is nothing to check. The parser drops the lines that gpg prints. */
  private parse(text: string): Parsed | undefined {
    if (text.trim() === '') return undefined;
    const commit = parseAsCommitlint(text, this.options.commitlint?.parserOptions);
    return [commit.header, commit.body, commit.footer].some((part) => part !== null)
      ? commit
      : undefined;
  }
}
