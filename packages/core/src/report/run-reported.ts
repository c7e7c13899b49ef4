import {
  type RunEvent,
  type RunOptions,
  type RunResult,
  runPlan,
  type Step,
  walkPlan,
} from '../scheduler';
import { errStyle, formatDuration, printNote } from '../terminal';
import { createLabels } from './labels';
import type { OutputMode } from './sinks';

interface ReportOptions extends RunOptions {
  tool: string;
  output?: OutputMode | undefined;
  quiet?: boolean | undefined;
  verbose?: boolean | undefined;
  /** Send what commands print to stderr, leaving stdout to the caller. */
  keepStdout?: boolean | undefined;
  /** Pass false if the caller prints the table of results and the failures itself. */
  summary?: false;
}

type TaskEnd = Extract<RunEvent, { type: 'task-end' }>;

/** Runs a plan, printing each command and a summary. Concurrent commands' output is kept apart. */
export async function runReported(plan: Step, options: ReportOptions): Promise<RunResult> {
  const { tool, output = 'prefix', quiet } = options;
  const steps = [...walkPlan(plan)];
  const labels = createLabels(
    steps.flatMap((step) => (step.kind === 'command' ? [step.label] : [])),
  );
  const ended: TaskEnd[] = [];
  const show = (event: RunEvent): void => {
    if (event.type === 'task-end') ended.push(event);
    const line = quiet ? undefined : describe(event, (name) => labels(name, errStyle), output);
    if (line) printNote(line);
    options.onEvent?.(event);
  };
  let sinks: Promise<typeof import('./sinks')> | undefined;
  const openOutput: RunOptions['openOutput'] = async (label) => {
    sinks ??= import('./sinks');
    return (await sinks).openSink(
      output,
      (style) => labels(label, style),
      options.keepStdout ?? false,
    );
  };

  const result = await runPlan(plan, {
    ...options,
    onEvent: show,
    openOutput: output === 'raw' && !options.keepStdout ? undefined : openOutput,
  });

  if (result.signal === 'SIGPIPE' || options.summary === false) return result;
  const hooks = new Set(
    steps.flatMap((step) => (step.kind === 'task' ? [step.before?.name, step.after?.name] : [])),
  );
  const several = ended.filter(({ name }) => !hooks.has(name)).length > 1;
  if (!quiet && several) (await import('./summary')).printSummary(ended, steps);
  for (const { name, message, cause } of result.failures) {
    printNote(`${errStyle.red(`${tool}:`)} ${name} ${message.replace(/(?<![.?!])$/, '.')}`);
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
        : label(event.name) + dim(`$ ${event.command.replace(/\s*\n\s*/g, ' ')}`);
    case 'retry':
      return yellow(
        `${event.failure.name} ${event.failure.message}; attempt ${event.attempt} of ${event.attempts}`,
      );
    case 'service-ready':
      return label(event.name) + dim(`ready in ${formatDuration(event.durationMs)}`);
    case 'task-reused':
      return dim(`${event.name} has already run, as a dependency`);
    case 'task-end':
      return event.upToDate ? dim(`${event.name} is up to date`) : undefined;
    case 'task-start':
    case 'command-end':
      return undefined;
  }
}
