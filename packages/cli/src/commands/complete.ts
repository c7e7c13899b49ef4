import { answerCompletion } from '@super-repo/core/completion';
import { findPackageJson } from '@super-repo/core/config';
import { isInside, isRecord } from '@super-repo/core/files';
import { type Repo, resolveStack } from '../stack/stack';
import { createSuperProgram } from './program';

/** Answers Tab completion. It calls `main` to pass `super rune` and `super czar` to those tools. */
export function completeCommand(
  args: readonly string[],
  main: (argv: string[]) => Promise<number>,
): Promise<number> {
  const [shell = '', first = '', ...rest] = args;
  const [, tool, line] =
    (shell === 'bash'
      ? /^\s*\S+\s+(rune|czar)(\s.*)$/s.exec(first)
      : rest.length > 0 && /^(rune|czar)$/.exec(first)) || [];
  if (tool)
    return main([tool, '__complete', shell, ...(line === undefined ? [] : [tool + line]), ...rest]);
  return answerCompletion(
    createSuperProgram(() => {}),
    args,
    async ({ command, option, operands, given }) => {
      const wantsName =
        option === undefined &&
        operands.length === 0 &&
        (command === 'run' || command === 'script');
      const wantsRepo = option === undefined && operands.length === 0 && command === 'remove';
      if (!wantsName && !wantsRepo && !/^(filter|repos|tag)$/.test(option ?? '')) return [];
      const { repos, config } = await resolveStack({
        configPath: given.get('config'),
        outputDir: given.get('dir'),
      });
      if (option === 'tag') return repos.flatMap(({ tags }) => tags).map((word) => ({ word }));
      if (!wantsName) return repos.map(({ name, description }) => ({ word: name, description }));
      const configured =
        command === 'run'
          ? [config, ...repos].flatMap(({ commands }) => Object.keys(commands ?? {}))
          : [];
      return [...configured, ...(await Promise.all(repos.map(packageScripts))).flat()].map(
        (word) => ({ word }),
      );
    },
  );
}

async function packageScripts({ path, type }: Repo): Promise<string[]> {
  const manifest =
    type === 'stack' ? await findPackageJson(path).catch(() => undefined) : undefined;
  return manifest && isInside(path, manifest.path) && isRecord(manifest.data.scripts)
    ? Object.keys(manifest.data.scripts)
    : [];
}
