import { interruptible } from '../process';
import { Progress, warn } from '../terminal';
import { Claude } from './client';
import type { ModelChoice } from './models';

/** Runs `ask` while the user waits: shows a spinner, stops on Ctrl-C, then prints any warnings. */
export async function withClaude<Answer>(
  model: ModelChoice,
  ask: (claude: Claude) => Promise<Answer>,
): Promise<Answer> {
  const progress = new Progress();
  const warnings: string[] = [];
  progress.update(model.namedIn ? model.id : 'Claude', 'thinking');
  try {
    return await interruptible((signal) =>
      ask(new Claude({ model, signal, onWarning: (text) => warnings.push(text) })),
    );
  } finally {
    progress.stop();
    for (const text of warnings) warn(text);
  }
}
