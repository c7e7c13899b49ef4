import { messageOf } from '@super-repo/core/errors';
import type { Layout } from '../message/layout';
import type { Fault, Rule } from './checks/rule';
import { isRuleName, RULES } from './checks/table';
import { type RuleInForce, rulesInForce } from './in-force';
import { readAsCommitlint } from './reading/commitlint';
import { CzarReading } from './reading/czar';
import { linesOf, type Reading } from './reading/reading';
import type { Level } from './settings';
import type { Finding, PluginRule, ValidateOptions } from './types';

export interface BrokenRule {
  level: Level;
  finding: Finding;
}

/** Work that may have to wait for a plugin. It yields what the plugin gave, and gets it settled. */
export type Steps<Result> = Generator<unknown, Result, unknown>;

/** Runs the rules that are on. */
export class RuleEngine {
  private readonly builtIn: (RuleInForce & Pick<Rule, 'check'>)[] = [];
  private readonly plugins: (RuleInForce & { check: PluginRule })[] = [];
  private readonly parserOptions: object | undefined;

  constructor(options: ValidateOptions) {
    this.parserOptions = options.commitlint?.parserOptions;
    const plugins = options.commitlint?.plugins ?? {};
    for (const rule of rulesInForce(options)) {
      if (rule.level === 'off') continue;
      const plugin = Object.hasOwn(plugins, rule.name) ? plugins[rule.name] : undefined;
      if (plugin) this.plugins.push({ ...rule, check: plugin });
      else if (isRuleName(rule.name)) this.builtIn.push({ ...rule, check: RULES[rule.name].check });
    }
  }

  get hasPlugins(): boolean {
    return this.plugins.length > 0;
  }

  /** A parser runs once at most, and only if a rule asks for it. */
  runBuiltIn(text: string, layout?: Layout): BrokenRule[] {
    let byCzar: Reading | undefined;
    let byCommitlint: Reading | undefined;
    const broken: BrokenRule[] = [];
    for (const rule of this.builtIn) {
      if (rule.options.czarParser) byCzar ??= new CzarReading(text, layout);
      else byCommitlint ??= readAsCommitlint(text, this.parserOptions);
      const reading = rule.options.czarParser ? byCzar : byCommitlint;
      const faults = reading && rule.check(reading, rule);
      if (!faults) continue;
      for (const fault of Array.isArray(faults) ? faults : [faults])
        broken.push({ level: rule.level, finding: toFinding(rule.name, reading, fault) });
    }
    return broken;
  }

  *runPlugins(text: string): Steps<BrokenRule[]> {
    const reading = this.hasPlugins && readAsCommitlint(text, this.parserOptions);
    if (!reading) return [];
    const broken: BrokenRule[] = [];
    for (const { name, level, when, value, check } of this.plugins) {
      const add = (as: Level, message: string): void => {
        broken.push({ level: as, finding: toFinding(name, reading, { message }) });
      };
      try {
        const result = yield check(reading.commit, when, value);
        if (!Array.isArray(result)) throw new Error('it did not return [passes, message]');
        const [passes, message] = result;
        if (!passes) add(level, String(message ?? 'the message breaks this rule'));
      } catch (error) {
        add('error', `the plugin's rule could not be run: ${messageOf(error)}`);
      }
    }
    return broken;
  }
}

function toFinding(rule: string, reading: Reading, fault: Fault): Finding {
  const { message, needs, part = 'header', row = 0, at = 0 } = fault;
  const start = reading.startOf(part);
  const length = fault.length ?? (linesOf(reading[part] ?? '')[row] ?? '').length - at;
  return {
    rule,
    message,
    line: start.line + row,
    column: (row === 0 ? start.column : 1) + at,
    length: Math.max(1, length),
    ...(needs && { needs }),
  };
}
