import { runCommandStep } from './command';
import type { ConcurrentStep, SerialStep, Step } from './plan';
import { CANCELLED, OK, type Result, type Scope, worst } from './scope';
import { runMention } from './sharing';

export async function runStep(step: Step, scope: Scope): Promise<Result> {
  if (scope.zone.closed) return CANCELLED;
  switch (step.kind) {
    case 'command':
      return scope.capped
        ? scope.run.slots.use(() => runCommandStep(step, scope))
        : runCommandStep(step, scope);
    case 'call':
      return (await import('./call')).runCall(step, scope);
    case 'serial':
      return runSerial(step, scope);
    case 'concurrent':
      return runConcurrent(step, scope);
    case 'task':
      return runMention(step, scope);
    case 'env':
      scope.env.changes = { ...scope.env.changes, ...step.env };
      return OK;
    case 'stop':
      scope.run.root.stop({ reason: 'stop' });
      return OK;
  }
}

async function runSerial({ steps, independent }: SerialStep, scope: Scope): Promise<Result> {
  const results: Result[] = [];
  for (const step of steps) {
    const result = await runStep(step, scope);
    results.push(result);
    if (result.status !== 'ok' && !independent) break;
  }
  return worst(results);
}

async function runConcurrent({ steps }: ConcurrentStep, scope: Scope): Promise<Result> {
  const concurrent = scope.concurrent || steps.length > 1;
  return worst(
    await Promise.all(
      steps.map((step) => runStep(step, { ...scope, concurrent, env: { ...scope.env } })),
    ),
  );
}
