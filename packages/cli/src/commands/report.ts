import { interruptible } from '@super-repo/core/process';
import {
  canPrompt,
  errStyle,
  formatTable,
  lookOf,
  outStyle,
  Progress,
  plainText,
  printJson,
  printNote,
  printText,
  type Style,
  type Tone,
} from '@super-repo/core/terminal';
import type { RepoResult, WorkEvent, WorkOptions } from '../stack/work';

/**
 * Calls `run` for a user who is watching: shows live progress, lets git ask for logins on the
 * terminal, and stops cleanly on Ctrl-C.
 */
export async function attended<Value>(
  run: (options: WorkOptions, pause: (paused: boolean) => void) => Promise<Value>,
): Promise<Value> {
  let progress: Progress | undefined;
  const onEvent = (event: WorkEvent): void => {
    if (event.type === 'start') {
      progress?.stop();
      progress = new Progress(event.total);
    } else if (event.type === 'step') progress?.update(event.name, event.doing);
    else if (event.type === 'done') progress?.finish(event.name);
    else if (event.type === 'note') progress ? progress.note(event.text) : printNote(event.text);
    else {
      progress?.pause(event.held);
      if (event.held) printNote(errStyle.dim(`${event.name}…`));
    }
  };
  try {
    return await interruptible((signal) =>
      run({ signal, onEvent, interactive: canPrompt() }, (paused) => progress?.pause(paused)),
    );
  } finally {
    progress?.stop();
  }
}

/** Prints one row for each repo, and returns the exit code. */
export function reportResults<Result extends RepoResult<string>>(
  results: readonly Result[],
  json: boolean | undefined,
  toneOf?: (result: Result) => Tone,
): number {
  if (json) printJson(results);
  else if (results.length === 0)
    printNote('There are no repos to work on. Add some to "repos" in the config.');
  else printText(describeResults(results, outStyle, toneOf));
  return results.some(({ status }) => status === 'failed') ? 1 : 0;
}

export function describeResults<Result extends RepoResult<string>>(
  results: readonly Result[],
  style: Style,
  toneOf: (result: Result) => Tone = usualTone,
): string {
  const lines = results.map(({ detail = '' }) => plainText(detail).split('\n'));
  const table = formatTable(
    results.map((result, index) => {
      const { mark, paint } = lookOf(toneOf(result), style);
      return [`${mark} ${result.name}`, paint(result.status), lines[index]?.[0] ?? ''];
    }),
  );
  return results
    .flatMap(({ hint }, index) => [
      table[index],
      ...[
        ...(lines[index]?.slice(1) ?? []),
        ...(hint?.split('\n').map((line) => style.dim(plainText(line))) ?? []),
      ].map((line) => `    ${line}`),
    ])
    .join('\n');
}

function usualTone({ status }: RepoResult<string>): Tone {
  if (status === 'failed') return 'bad';
  return status === 'skipped' || status === 'stopped' ? 'neutral' : 'good';
}
