import { childrenOf, type Step, type Task, walkPlan } from '@super-repo/core/scheduler';
import { toScriptObject } from '../config/helpers';
import type { Project } from '../project/project';
import { Globs } from '../run/up-to-date/globs';
import { adviceFor, unmatchedGlobs } from '../run/up-to-date/unmatched';
import type { Problem } from './problem';

/** Finds what goes wrong only when the planned scripts run. */
export function checkTasks(project: Project, tasks: readonly Task[]): Problem[] {
  return [...checkGlobs(tasks), ...checkTerminal(tasks), ...checkExitCodes(project)];
}

function checkGlobs(tasks: readonly Task[]): Problem[] {
  const all = tasks.flatMap(({ files }) => files ?? []);
  const outputs = all.map((files) => Globs.of(files, 'outputs'));
  return all.flatMap((files) =>
    unmatchedGlobs([files], 'inputs')
      // An input that a script writes may not have been made yet.
      .filter(({ glob }) =>
        new Globs([glob], files.cwd).bases.every(
          (base) => !outputs.some((globs) => globs.matches(base) || globs.bases.includes(base)),
        ),
      )
      .map(
        (input): Problem => ({
          level: 'warning',
          place: input.script,
          problem: `the input "${input.glob}" matches no file`,
          fix: adviceFor(input),
        }),
      ),
  );
}

function checkTerminal(tasks: readonly Task[]): Problem[] {
  const together = [...walkPlan({ kind: 'serial', steps: tasks })].flatMap(
    (step): readonly Step[] => {
      const siblings = step.kind === 'task' ? step.deps : childrenOf(step);
      return siblings.length > 1 && step.kind !== 'serial' ? siblings : [];
    },
  );
  return [...walkPlan({ kind: 'serial', steps: together })].flatMap((step): Problem[] =>
    step.kind === 'command' && !step.terminal && step.text.includes('/dev/tty')
      ? [
          {
            level: 'warning',
            place: step.label,
            problem: 'it uses /dev/tty, and has no terminal when it runs beside others',
            fix: "Write its command as exec(COMMAND, { flags: 'tty' }).",
          },
        ]
      : [],
  );
}

function checkExitCodes({ config }: Project): Problem[] {
  const sources = Object.entries(config.scripts).flatMap(([name, spec]) => {
    const functions: { name: string; text: string }[] = [];
    JSON.stringify(toScriptObject(spec), (_, value: unknown) =>
      typeof value === 'function' ? functions.push({ name, text: String(value) }) : value,
    );
    return functions;
  });
  return sources
    .filter(({ text }) => sources.length > 1 && /process\.exitCode\s*(\|\||\?\?)?=[^=]/.test(text))
    .map(({ name }) => ({
      level: 'warning',
      place: name,
      problem:
        'its function sets process.exitCode, which also fails the functions that run beside it',
      fix: 'Throw an error, or call process.exit().',
    }));
}
