import { capture } from '@super-repo/core/process';
import { formatTable, outStyle, print, printJson } from '@super-repo/core/terminal';
import { RUNTIMES } from '../../project/folders/runtimes';

export async function runtimesCommand(json: boolean | undefined): Promise<number> {
  const rows = await Promise.all(
    RUNTIMES.map(async ({ command, extensions }) => {
      // Run `tsx` itself, not `npx tsx`, which would download tsx just to print its version.
      const { code, stdout, stderr } = await capture([command.at(-1) ?? '', '--version'], {
        cwd: '.',
        signal: AbortSignal.timeout(10_000),
      });
      return {
        interpreter: command.join(' '),
        extensions,
        version: code === 0 ? (/\d+\.\d+(\.\d+)?/.exec(stdout + stderr)?.[0] ?? 'unknown') : null,
      };
    }),
  );
  if (json) printJson(rows);
  else
    print(
      formatTable(
        rows.map(({ interpreter, extensions, version }) => [
          interpreter,
          extensions.map((extension) => `.${extension}`).join(' '),
          version ?? outStyle.dim('not installed'),
        ]),
      ).join('\n'),
    );
  return 0;
}
