import { childrenOf, type RunEvent, type Step, type Task } from '../scheduler';
import { formatDuration, Progress } from '../terminal';

/** A run that is shorter than this shows no status line. */
const DELAY_MS = 500;

/** The status line of a run: how many tasks are left, and which are running. */
export class RunStatus {
  private readonly progress = new Progress();
  private readonly left: Set<string>;
  private readonly total: number;
  /** Maps each task that has started a command to the time of its first one. */
  private readonly running = new Map<string, number>();
  /** Maps a command's label to its task's name. */
  private readonly taskOf = new Map<string, string>();
  /** The tasks that have a function step, which prints straight to the terminal. */
  private readonly withFunctions = new Set<string>();
  /** The tasks that may be using the terminal now. */
  private readonly onTerminal = new Set<string>();
  private readonly startedAt = Date.now();

  constructor(steps: readonly Step[]) {
    const tasks = steps.filter((step) => step.kind === 'task');
    for (const task of tasks) this.index(task, [task.body, task.cleanup]);
    this.left = new Set(tasks.map(({ name }) => name));
    this.total = this.left.size;
    this.progress.describeWith(() => this.describe());
  }

  follow(event: RunEvent): void {
    const name = (event.type === 'command-start' && this.taskOf.get(event.name)) || event.name;
    if (event.type === 'task-start' && this.withFunctions.has(name)) this.onTerminal.add(name);
    if (event.type === 'command-start' && this.left.has(name)) {
      if (!event.concurrent) this.onTerminal.add(name);
      if (!this.running.has(name)) this.running.set(name, Date.now());
    }
    if (event.type === 'task-end' || event.type === 'service-ready')
      for (const names of [this.left, this.running]) names.delete(name);
    if (event.type === 'task-end') this.onTerminal.delete(name);
    if (this.onTerminal.size > 0 || this.running.size === 0) this.progress.clear();
  }

  stop(): void {
    this.progress.stop();
  }

  private index(task: Task, steps: readonly (Step | undefined)[]): void {
    for (const step of steps) {
      if (step?.kind === 'command') this.taskOf.set(step.label, task.name);
      else if (step?.kind === 'call') this.withFunctions.add(task.name);
      else if (step && step.kind !== 'task') this.index(task, childrenOf(step));
    }
  }

  private describe(): string | undefined {
    const now = Date.now();
    if (this.onTerminal.size > 0 || this.running.size === 0 || now < this.startedAt + DELAY_MS)
      return undefined;
    const running = [...this.running].map(([name, since]) =>
      now - since < 1000 ? name : `${name} ${formatDuration(now - since - ((now - since) % 1000))}`,
    );
    return `${this.total - this.left.size}/${this.total} done, ${this.left.size} left: ${running.join(', ')}`;
  }
}
