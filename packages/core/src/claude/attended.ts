import { interruptible } from '../process';
import { Progress, warn } from '../terminal';
import { Claude } from './client';

/** One question on behalf of a person: with a spinner, warnings shown, and Ctrl-C to give up. */
export async function withClaude<Answer>(
  model: string,
  ask: (claude: Claude) => Promise<Answer>,
): Promise<Answer> {
  const progress = new Progress();
  const warnings: string[] = [];
  progress.update(model, 'thinking');
  try {
    return await interruptible((signal) =>
      ask(new Claude({ model, signal, onWarning: (text) => warnings.push(text) })),
    );
  } finally {
    progress.stop();
    for (const text of warnings) warn(text);
  }
}
