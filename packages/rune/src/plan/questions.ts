import { SuperRepoError, UsageError } from '@super-repo/core/errors';
import type { Step } from '@super-repo/core/scheduler';
import type { Argument } from '../config/arguments';
import { type Question, scriptsIn } from './script-task';

/** Asks a person. Each function throws if the person cancels. */
export interface Prompter {
  value(script: string, argument: Argument): Promise<string[]>;
  confirm(question: string, calls: readonly string[]): Promise<boolean>;
}

/** Settles what a plan leaves open: missing arguments, and `confirm`. Nothing is asked twice. */
export class Questions {
  private readonly answers = new Map<string, string[]>();
  private readonly verdicts = new Map<string, boolean>();
  /** Functions that run together may each plan a script with a question. They take turns. */
  private turn: Promise<unknown> = Promise.resolve();

  /**
   * `yes` answers every `confirm`. `openPrompter` gives undefined if there is nobody to ask, and
   * `howToSayYes` is then the hint.
   */
  constructor(
    public yes = false,
    private readonly openPrompter: () => Promise<Prompter | undefined> = async () => undefined,
    private readonly howToSayYes = 'To answer it, pass yes: true.',
  ) {}

  /** The packages of a workspace share the answers for scripts of one name. */
  answerFor(script: string, { name }: Argument): string[] | undefined {
    return this.answers.get(`${script}\0${name}`);
  }

  /** Asks for the values that a plan lacks. If this returns true, plan again. */
  async fill(plan: Step): Promise<boolean> {
    const lacking = scriptsIn(plan).filter((task) => task.arguments?.missing.length);
    for (const task of lacking)
      for (const argument of task.arguments?.missing ?? [])
        await this.inTurn(async () => {
          const { script = '' } = task;
          if (this.answerFor(script, argument)) return;
          const prompter = await this.openPrompter();
          if (!prompter) throw (await import('./missing-arguments')).missingError(task, plan);
          this.answers.set(
            `${script}\0${argument.name}`,
            await prompter.value(task.name, argument),
          );
        });
    return lacking.length > 0;
  }

  /** Throws unless each `confirm` in the plan gets a yes. Scripts with one text share a question. */
  async confirm(plan: Step): Promise<void> {
    const asking = this.yes ? [] : scriptsIn(plan).flatMap(({ question }) => question ?? []);
    for (const text of new Set(asking.map((question) => question.text)))
      await this.inTurn(() => this.ask(asking.filter((question) => question.text === text)));
  }

  private async ask(questions: readonly Question[]): Promise<void> {
    const open = questions.filter(({ call }) => !this.verdicts.has(call));
    if (open[0]) {
      const { text, script } = open[0];
      const prompter = await this.openPrompter();
      // This may go into a log, so it leaves out the values.
      if (!prompter)
        throw new UsageError(`${script} asks "${text}", and there is no terminal to ask on.`, {
          hint: this.howToSayYes,
        });
      const calls = [...new Set(open.map(({ call }) => call))];
      const verdict = await prompter.confirm(text, calls);
      for (const call of calls) this.verdicts.set(call, verdict);
    }
    const refused = questions.find(({ call }) => !this.verdicts.get(call));
    if (refused)
      throw new SuperRepoError(`${refused.script} was not confirmed, so it has not run.`, {
        code: 'DECLINED',
      });
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.turn.then(work);
    this.turn = done.catch(() => {});
    return done;
  }
}
