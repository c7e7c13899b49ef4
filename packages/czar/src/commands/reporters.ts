import { messageOf, SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { errStyle, plainText, print, printNote, usesColor } from '@super-repo/core/terminal';
import type { CzarLayer } from '../config/layer';
import { splitLines } from '../message/layout';
import { describeValidation } from '../rules/report';
import type { Finding, Validation } from '../rules/types';

export type Format = 'text' | 'json' | 'github';

/** A message that has errors or warnings. */
interface Faulty {
  text: string;
  validation: Validation;
  commit?: string;
}

export interface Reporter {
  add(faulty: Faulty): void;
  end(): void;
}

export function headerOf(text: string): string {
  return text.split('\n', 1)[0] ?? '';
}

export async function chooseReporter(
  format: Format,
  layers: readonly CzarLayer[],
): Promise<Reporter> {
  if (format === 'github') return { add: annotate, end() {} };
  const last = (key: 'helpUrl' | 'formatter'): string | undefined =>
    layers.map(({ config }) => config.commitlint?.[key]).findLast(Boolean);
  const formatter = last('formatter');
  return formatter ? throughFormatter(formatter, last('helpUrl')) : asText(last('helpUrl'));
}

function asText(helpUrl: string | undefined): Reporter {
  let hasReported = false;
  return {
    add({ text, validation, commit }) {
      hasReported = true;
      const findings = describeValidation(text, validation, errStyle);
      const header = plainText(headerOf(text).slice(0, 120));
      printNote(
        commit ? `${errStyle.bold(commit.slice(0, 7))} ${header}\n${findings}\n` : findings,
      );
    },
    end() {
      if (hasReported && helpUrl) printNote(`Help: ${plainText(helpUrl)}`);
    },
  };
}

/** Prints GitHub's workflow commands. Line ends are escaped, so commit text cannot start one. */
function annotate({ text, validation, commit }: Faulty): void {
  const { errors, warnings, suggestion } = validation;
  const lines = splitLines(text);
  const escaped = (value: string, marks: RegExp): string =>
    plainText(value).replace(marks, encodeURIComponent);
  const emit = (level: string, { rule, message, line }: Finding): void => {
    const title = [commit?.slice(0, 7), `[${rule}]`].filter(Boolean).join(' ');
    const body = [
      message,
      lines[line - 1]?.slice(0, 200),
      line === 1 && suggestion && `Try: ${suggestion}`,
    ];
    print(
      `::${level} title=${escaped(title, /[%\n:,]/g)}::${escaped(body.filter(Boolean).join('\n'), /[%\n]/g)}`,
    );
  };
  for (const finding of errors) emit('error', finding);
  for (const finding of warnings) emit('warning', finding);
}

/** Hands the findings to the `formatter` of a commitlint config, in commitlint's shape. */
async function throughFormatter(path: string, helpUrl: string | undefined): Promise<Reporter> {
  const { ModuleReader } = await import('../config/commitlint/modules');
  const fail = (error: unknown): never => {
    throw new SuperRepoError(`The formatter ${displayPath(path)} failed: ${messageOf(error)}.`, {
      code: 'COMMAND_FAILED',
      hint: 'Mend it, or remove "formatter" from the config.',
    });
  };
  const format = (await new ModuleReader().read(path).catch(fail)) as (
    ...args: object[]
  ) => unknown;
  const outcomes = (findings: Finding[], level: number): object[] =>
    findings.map(({ rule, message }) => ({ level, valid: false, name: rule, message }));
  const report = { valid: true, errorCount: 0, warningCount: 0, results: [] as object[] };
  return {
    add({ text, validation: { errors, warnings } }) {
      const valid = errors.length === 0;
      report.valid &&= valid;
      report.errorCount += errors.length;
      report.warningCount += warnings.length;
      report.results.push({
        valid,
        errors: outcomes(errors, 2),
        warnings: outcomes(warnings, 1),
        input: text.trimEnd(),
      });
    },
    end() {
      try {
        const output = format(report, { color: usesColor(1), helpUrl });
        if (output) print(String(output));
      } catch (error) {
        fail(error);
      }
    },
  };
}
