import {
  count,
  formatTable,
  outStyle,
  plainText,
  printJson,
  printText,
} from '@super-repo/core/terminal';

export interface Problem {
  /** An error stops something from working. A warning is about something that may be intended. */
  level: 'error' | 'warning';
  place: string;
  problem: string;
  fix: string;
}

export function reportProblems(problems: readonly Problem[], json: boolean | undefined): number {
  const errors = problems.filter(({ level }) => level === 'error').length;
  const { dim, green, red, yellow } = outStyle;
  if (json) printJson(problems);
  else if (problems.length === 0) printText(`${green('✓')} No problems.`);
  else {
    const heads = formatTable(
      problems.map(({ level, place, problem }) => [
        (level === 'error' ? red : yellow)(level),
        plainText(`${place}: ${problem}`),
      ]),
    );
    printText(
      [
        ...problems.map(({ fix }, index) => `${heads[index]}\n    ${dim(plainText(fix))}`),
        '',
        `${count(errors, 'error')}, ${count(problems.length - errors, 'warning')}.`,
      ].join('\n'),
    );
  }
  return errors > 0 ? 1 : 0;
}
