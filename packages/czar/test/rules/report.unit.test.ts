import { expect, test } from 'vitest';
import { describeValidation } from '../../src/rules/report';

const style = { red: String, yellow: String, green: String, dim: String };

test.each([
  [{ message: 'in any words', needs: 'header' }, true],
  [{ message: 'the message is empty, says a plugin' }, false],
])('the example follows what a finding needs, and not its wording: %j', (reason, hasExample) => {
  const errors = [{ rule: 'type-empty', line: 1, column: 1, length: 1, ...reason }];
  const report = describeValidation('x', { valid: false, errors, warnings: [] }, style);
  expect(report.includes('For example: fix(api)')).toBe(hasExample);
});
