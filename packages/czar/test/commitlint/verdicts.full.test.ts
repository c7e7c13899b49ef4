import { createRequire } from 'node:module';
import { CHECKOUT, sandbox } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { link, packageFolder } from '../repo';
import { messages, projects, settingOf } from './generate';
import { commitlintIn, installPresets, verdictOf } from './judge';

const czar = createRequire(import.meta.url)(`${CHECKOUT}/packages/cli/dist/czar.js`);
const SEED = Number(process.env.SEED ?? 16);
const NAMES = Object.keys(
  (await import(`${packageFolder('@commitlint/lint')}/../rules/lib/index.js`)).default,
);

/** Compares the verdicts, and notes each rule that was broken and whether anything passed. */
async function compare(theirs, ours, texts, seen: Set<string>, context) {
  for (const text of texts) {
    const verdict = await theirs.verdict(text);
    expect(
      { text, ...verdictOf(await ours(text)) },
      JSON.stringify({ text, context }, null, 1),
    ).toEqual({
      text,
      ...verdict,
    });
    for (const name of [...verdict.errors, ...verdict.warnings, `valid: ${verdict.valid}`])
      seen.add(name);
  }
}

test('generated configs give the same verdicts, levels and rules as commitlint', {
  timeout: 900_000,
}, async () => {
  const seen = new Set<string>();
  for (const [index, files] of fc.sample(projects(NAMES), { seed: SEED, numRuns: 200 }).entries()) {
    const [installed, bare] = [sandbox(files), sandbox(files)];
    installPresets(installed);
    const parser = 'conventional-changelog-conventionalcommits';
    link(
      installed,
      `${packageFolder('@commitlint/config-conventional')}/../../${parser}`,
      `node_modules/${parser}`,
    );
    // Every other time, czar has to do without the presets.
    const { config } = await czar.loadConfig({ cwd: index % 2 ? installed.dir : bare.dir });
    await compare(
      await commitlintIn(installed.dir),
      (text) => czar.validateCommitMessageAsync(text, config),
      fc.sample(messages, { seed: SEED + index, numRuns: 60 }),
      seen,
      files,
    );
  }
  expect(
    [...NAMES, 'has-ticket', 'valid: true', 'valid: false'].filter((name) => !seen.has(name)),
  ).toEqual([]);
});

test.each(NAMES)('a czar config can use %s as commitlint writes it', async (name) => {
  const seen = new Set<string>();
  // czar takes any word for a type, where commitlint's presets take only ASCII letters.
  const texts = fc
    .sample(messages, { seed: SEED, numRuns: name.startsWith('trailer') ? 40 : 150 })
    .filter((text) => !/añadir|new-thing/.test(text));
  for (const setting of fc.sample(settingOf(name), { seed: SEED, numRuns: 8 })) {
    const rules = { [name]: setting };
    const box = sandbox({
      'czar.config.json': { rules },
      'node_modules/parser/index.js': `module.exports = require(${JSON.stringify(`${packageFolder('@commitlint/config-conventional')}/../../conventional-changelog-conventionalcommits/src/index.js`)}).default().parser`,
      '.commitlintrc.json': { rules, parserPreset: 'parser', defaultIgnores: false },
    });
    const { config } = await czar.loadConfig({ cwd: box.dir });
    const ours = (text) => {
      const { errors, warnings } = czar.validateCommitMessage(text, config);
      const [wrong, doubtful] = [errors, warnings].map((all) =>
        all.filter(({ rule }) => rule === name),
      );
      return { valid: wrong.length === 0, errors: wrong, warnings: doubtful };
    };
    await compare(await commitlintIn(box.dir), ours, texts, seen, rules);
  }
  expect(seen).toContain(name);
});

test.each(['conventional', 'angular'])(
  "czar's own config-%s has the real one's rules",
  async (name) => {
    const files = { '.commitlintrc.json': { extends: `@commitlint/config-${name}` } };
    const installed = sandbox(files);
    installPresets(installed);
    const { config } = await czar.loadConfig({ cwd: sandbox(files).dir });
    expect(config.rules).toEqual((await commitlintIn(installed.dir)).rules);
  },
);

test.each([
  ['generated', 'Merge ../other', true],
  ['generated', 'revert it all', false],
  ['generated', "oops\n\nMerge branch 'a'", false],
  ['prose', 'fix: x\n\nIt broke, as\nissue #4 tells us.\n\nCloses #4', true],
  ['URL', `fix: x\n\nssh://example.com/${'a'.repeat(120)}`, true],
  ['graphemes', `fix: ${'👨‍👩‍👧'.repeat(20)}`, true],
])('the listed difference "%s" is one: %j', async (_, text, passes) => {
  const box = sandbox({ '.commitlintrc.json': { extends: '@commitlint/config-conventional' } });
  installPresets(box);
  const { errors, warnings } = await (await commitlintIn(box.dir)).verdict(text);
  const { code } = await box.run('czar validate --strict', { input: text });
  expect({ czar: code === 0, commitlint: errors.length + warnings.length === 0 }).toEqual({
    czar: passes,
    commitlint: !passes,
  });
});
