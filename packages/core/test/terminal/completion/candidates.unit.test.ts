import { Argument, Command, Option } from 'commander';
import { expect, test, vi } from 'vitest';
import { findCandidates } from '../../../src/terminal/completion/candidates';

const program = new Command('tool')
  .option('-e, --env <name>', 'an environment')
  .option('--quiet')
  .addOption(new Option('--internal').hideHelp());
program
  .command('run')
  .description('run scripts')
  .addOption(new Option('--output <mode>').choices(['plain', 'grouped']));
program.command('shell').addArgument(new Argument('<name>').choices(['bash', 'zsh']));

const ownNames = async ({ option }) =>
  (option ? ['dev', 'prod'] : ['build', 'run']).map((word) => ({ word }));

test.each([
  { line: '', words: ['run', 'shell', 'build'] },
  { line: 's', words: ['shell'] },
  { line: 'build ', words: ['build', 'run'] },
  { line: 'build shell ', words: ['build', 'run'] },
  { line: '--quiet shell ', words: ['bash', 'zsh'] },
  { line: 'shell zsh ', words: ['build', 'run'] },
  { line: '-', words: ['--env', '--quiet', '--help'] },
  { line: 'run --', words: ['--output', '--env', '--quiet', '--help'] },
  { line: 'run --output ', words: ['plain', 'grouped'] },
  { line: 'run --output=g', words: ['--output=grouped'] },
  { line: '-e dev,p', words: ['dev,prod'] },
  { line: '--env=dev,p', words: ['--env=dev,prod'] },
  { line: '-e shell ', words: ['run', 'shell', 'build'] },
  { line: 'run -- ', words: [] },
])('the line $line is completed with $words', async ({ line, words }) => {
  const found = await findCandidates(program, line.split(' '), ownNames);
  expect(found.map(({ word }) => word)).toEqual(words);
});

test('the tool is told what has been typed so far', async () => {
  const lookUp = vi.fn(ownNames);
  await findCandidates(
    program,
    '--quiet run --output=plain build -e dev --env=p'.split(' '),
    lookUp,
  );
  expect(lookUp).toHaveBeenCalledExactlyOnceWith({
    command: 'run',
    option: 'env',
    words: ['build', '-e', 'dev'],
    operands: ['build'],
    given: new Map(Object.entries({ quiet: '', env: 'dev', output: 'plain' })),
  });
});

test("commands are still offered, with descriptions, when the project's names cannot be read", async () => {
  const found = await findCandidates(program, ['r'], () => Promise.reject(new Error('no config')));
  expect(found).toEqual([{ word: 'run', description: 'run scripts' }]);
});
