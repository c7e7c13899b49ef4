import { guardErrors, print } from '@super-repo/core/terminal';
import { OVERRIDABLE_COMMANDS, RESERVED_COMMANDS } from '../project/proxy';
import { runScriptsCommand } from './commands/run';
import type { Options } from './options';

/** Runs the `rune` command or script that `argv` names, and returns the exit code. */
export function main(argv: readonly string[]): Promise<number> {
  if (argv[0] === '__named')
    return import('./commands/named').then(({ runNamed }) => runNamed(argv.slice(1)));
  let options: Options = {};
  return guardErrors(
    'rune',
    () => options.verbose ?? argv.includes('--verbose'),
    async () => {
      if (argv[0] === '__complete')
        return (await import('./commands/complete')).completeCommand(argv.slice(1));
      if (argv[0] === '__hash') {
        print((await import('../nx/input-hash')).hashInputs(argv[1] ?? ''));
        return 0;
      }
      let words = [...argv];
      // `rune NAME`, the usual call, has no options to parse and does not load the parser.
      if (argv[0]?.startsWith('-')) {
        const parsed = await (await import('./options')).parseOptions(argv);
        if (!parsed) return 0;
        ({ options, words } = parsed);
      }
      if (options.cwd !== undefined) (await import('./folder')).enterFolder(options.cwd);
      if (options.ai || options.aiSuggest)
        return (await import('./commands/ai')).aiCommand(words, options);

      const [first] = words;
      const namesScripts =
        options.run ||
        options.parallel ||
        options.serial ||
        options.graph ||
        options.why ||
        options.watch ||
        options.interactive;
      if (first === 'list' && words.length === 1 && !namesScripts) words = [];
      if (options.list || (words.length === 0 && !namesScripts))
        return (await import('./commands/list')).listCommand(options);
      if (options.allowBinaries) process.env.__runic_allow_binaries = '1';
      const isOverridable =
        first !== undefined && OVERRIDABLE_COMMANDS.includes(first) && !namesScripts;
      const isBuiltIn = isOverridable
        ? !(await (await import('./route')).yieldsToScript(words, options))
        : RESERVED_COMMANDS.includes(first ?? '');
      if (isBuiltIn && !namesScripts) {
        return (await import('./built-ins')).runBuiltIn(words, options);
      }
      return runScriptsCommand(words, options);
    },
  );
}
