import { SuperRepoError } from '@super-repo/core/errors';
import { RunFault } from '../run-fault';
import type { ActiveItem } from '../work/active-item';
import { agentVariables, runInWorktrees } from '../work/commands';
import { GaveUp } from '../work/faults';
import { isNotFound } from '../work/shell';
import { describeTask } from './task';

const HOW_TO_GIVE_UP =
  'If you cannot do the whole task, end your answer with a line that starts with "GIVE UP:" and gives the reason. Otherwise the work is shipped.';
/** A model may set the words in bold, or as a heading. */
const GIVES_UP = /^[*_#> ]*GIVE UP[*_]*:[*_]*(.*)/ms;

/** Runs the program of `factory.agent.command` for one attempt. */
export async function runProgram(active: ActiveItem, command: string): Promise<void> {
  const { state, transcript } = active;
  const task = `${await describeTask(active)}\n${HOW_TO_GIVE_UP}\n`;
  state.summary = undefined;
  transcript.add({ type: 'start', attempt: state.attempts.length + 1, fingerprint: '' });
  transcript.add({ type: 'user', content: [{ type: 'text', text: task }] });
  active.say(command);
  let givingUp = '';
  let shownAt = 0;
  const { exitCode, output } = await runInWorktrees(active, command, {
    cwd: active.folder,
    env: agentVariables(active),
    input: task,
    onLine(line) {
      if (GIVES_UP.test(line)) givingUp = line;
      // Showing each line of a flood would only slow it down.
      if (line.trim() === '' || Date.now() - shownAt < 100) return;
      shownAt = Date.now();
      active.say(line);
    },
  });
  active.said = output;
  transcript.add({ type: 'assistant', content: [{ type: 'text', text: output }] });
  if (isNotFound(exitCode))
    throw new RunFault(`The agent cannot be started: ${output.split('\n').at(-1)}.`, {
      code: 'PROGRAM_MISSING',
      hint: 'Check factory.agent.command.',
    });
  const [, reason] = GIVES_UP.exec(output) ?? GIVES_UP.exec(givingUp) ?? [];
  if (reason !== undefined) throw new GaveUp(reason);
  if (exitCode !== 0)
    throw new SuperRepoError(`The agent exited with code ${exitCode}.`, { code: 'AGENT_FAILED' });
}
