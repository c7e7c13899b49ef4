import {
  type RunEvent,
  type RunOptions,
  type RunResult,
  runPlan,
  type Step,
  walkPlan,
} from '../scheduler';
import {
  errStyle,
  formatDuration,
  isTerminal,
  plainText,
  printExactNote,
  printNote,
} from '../terminal';
import { createLabels } from './labels';
import type { LastLines, OutputMode } from './sinks';

interface ReportOptions extends RunOptions {
  tool: string;
  output?: OutputMode | undefined;
  quiet?: boolean | undefined;
  verbose?: boolean | undefined;
  /** Send what commands print to stderr, leaving stdout to the caller. */
  keepStdout?: boolean | undefined;
  /** Pass false if the caller prints the table of results and the failures itself. */
  summary?: false;
  /** Shown when a command fails for want of a terminal, because it ran beside others. */
  terminalHint?: string;
  /** On a terminal, keep a line that shows what is running and how much is left. */
  showsProgress?: boolean | undefined;
}

const NO_TERMINAL = /\/dev\/tty|terminal is required|no tty|not a (tty|terminal)/i;

type TaskEnd = Extract<RunEvent, { type: 'task-end' }>;

/** Runs a plan, printing each command and a summary. Concurrent commands' output is kept apart. */
export async function runReported(plan: Step, options: ReportOptions): Promise<RunResult> {
  const { tool, output = 'prefix', quiet } = options;
  const steps = [...walkPlan(plan)];
  const labels = createLabels(
    steps.flatMap((step) => (step.kind === 'command' ? [step.label] : [])),
  );
  const ended: TaskEnd[] = [];
  let lastLines: LastLines | undefined;
  // Output that does not pass through us would be mixed with the status line.
  const status =
    options.showsProgress && !quiet && output !== 'raw' && isTerminal(2)
      ? new (await import('./status')).RunStatus(steps)
      : undefined;
  const show = (event: RunEvent): void => {
    status?.follow(event);
    if (event.type === 'task-start') lastLines?.forget(event.name);
    if (event.type === 'task-end') ended.push(event);
    const line = quiet ? undefined : describe(event, (name) => labels(name, errStyle), output);
    if (line) printExactNote(line);
    options.onEvent?.(event);
  };
  let sinks: Promise<typeof import('./sinks')> | undefined;
  const openOutput: RunOptions['openOutput'] = async (label, { task, readsStdin }) => {
    sinks ??= import('./sinks');
    const { openSink, LastLines } = await sinks;
    lastLines ??= new LastLines();
    return lastLines.follow(
      task,
      openSink(output, (style) => labels(label, style), {
        keepStdout: options.keepStdout ?? false,
        mayPrompt: readsStdin,
      }),
    );
  };

  const result = await runPlan(plan, {
    ...options,
    onEvent: show,
    openOutput: output === 'raw' && !options.keepStdout ? undefined : openOutput,
  }).finally(() => status?.stop());

  if (result.signal === 'SIGPIPE') return result;
  for (const name of new Set(result.failures.map((failure) => failure.name))) {
    const { lines = [], areBuried } = lastLines?.of(name) ?? {};
    if (areBuried && lines.length > 0)
      printExactNote([`\n${errStyle.bold(`The last lines of ${name}:`)}`, ...lines].join('\n  '));
  }
  if (options.summary === false) return result;
  const hooks = new Set(
    steps.flatMap((step) => (step.kind === 'task' ? [step.before?.name, step.after?.name] : [])),
  );
  const several = ended.filter(({ name }) => !hooks.has(name)).length > 1;
  if (!quiet && several) (await import('./summary')).printSummary(ended, steps);
  for (const { name, message, cause } of result.failures) {
    printNote(`${errStyle.red(`${tool}:`)} ${name} ${message.replace(/(?<![.?!])$/, '.')}`);
    if (options.terminalHint && lastLines?.of(name).lines.some((line) => NO_TERMINAL.test(line)))
      printNote(`  ${options.terminalHint}`);
    if (options.verbose && cause instanceof Error) printNote(errStyle.dim(cause.stack));
  }
  return result;
}

function describe(
  event: RunEvent,
  label: (name: string) => string,
  output: OutputMode,
): string | undefined {
  const { dim, yellow } = errStyle;
  switch (event.type) {
    case 'command-start':
      if (!event.concurrent) return dim(`$ ${event.command}`);
      return output === 'group'
        ? undefined
        : label(event.name) + dim(`$ ${plainText(event.command.replace(/\s*\n\s*/g, ' '))}`);
    case 'retry':
      return yellow(
        `${event.failure.name} ${event.failure.message}; attempt ${event.attempt} of ${event.attempts}`,
      );
    case 'service-ready':
      return label(event.name) + dim(`ready in ${formatDuration(event.durationMs)}`);
    case 'task-reused':
      return dim(`${event.name} has already run, as a dependency`);
    case 'task-end':
      if (event.restored) return dim(`${event.name} is restored from the cache`);
      return event.upToDate ? dim(`${event.name} is up to date`) : undefined;
    case 'task-start':
    case 'command-end':
      return undefined;
  }
}
