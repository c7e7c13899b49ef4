import { resolve } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { exists } from '@super-repo/core/files';
import { interruptible } from '@super-repo/core/process';
import {
  canPrompt,
  errStyle,
  flushOutput,
  outStyle,
  Progress,
  plainText,
  print,
  printJson,
  printNote,
  printText,
} from '@super-repo/core/terminal';
import { type GateRules, Git } from '@super-repo/git';
import { pusherOf } from '../git/push';
import { openRepo } from '../git/repo';
import { releaseRecordOf, workingCopiesMarkOf } from '../release/records';
import type { Host, Member, ReleaseRow } from '../release/types';
import { describeUnconventional } from '../versions/notes';
import { gateRulesOf } from './gate';
import { typedName } from './own-name';
import { attendRelease, concludeRelease, type ReleaseFlags, type Screen } from './release-flow';

export async function releaseCommand(flags: ReleaseFlags & { config?: string }): Promise<number> {
  const repo = await openRepo();
  const gitDir = await repo.gitDir();
  if (flags.publish && exists(workingCopiesMarkOf(gitDir)))
    throw new SuperRepoError(
      'This repo is linked to working copies, which must not be published against.',
      {
        code: 'LINKED',
        hint: 'Unlink it first. Or release its stack, which undoes the links for the release.',
      },
    );
  const command = `${typedName()} release`;
  const progress = new Progress();
  const quietly: Screen['quietly'] = async (run) => {
    progress.pause(true);
    await flushOutput();
    return run().finally(() => progress.pause(false));
  };
  const configPath = flags.config && resolve(flags.config);
  const rules = gateRulesOf(repo, flags.allowSensitive, configPath);
  return interruptible(async (signal) => {
    const host: Host = {
      command,
      choice: flags.config ? ['-c', flags.config] : [],
      journalPath: releaseRecordOf(gitDir),
      configPath,
      signal,
      members: async () => [memberOf(Git.at(repo.cwd, signal), rules, quietly)],
      step: (name, doing) => progress.update(name, doing),
      note: (text) => progress.note(text),
      withTerminal: (_, run) => quietly(() => run(canPrompt())),
    };
    const released = await attendRelease(host, flags, {
      isOneRepo: true,
      showPlan,
      quietly,
    }).finally(() => progress.stop());
    for (const row of released.rows) report(row, flags.json);
    return concludeRelease(released, command);
  });
}

function memberOf(git: Git, rules: GateRules, quietly: Screen['quietly']): Member {
  return {
    // The name is stored with an unfinished release, so it must not change with the folder's.
    name: 'this repo',
    git,
    isChosen: true,
    waitsFor: [],
    needs: [],
    pusher: (settings) => pusherOf(git, settings, rules, quietly),
  };
}

function showPlan(rows: readonly ReleaseRow[]): void {
  for (const { current, version, why, steps, notes, unconventional } of rows) {
    const change = current && current !== version ? `${current} -> ${version}` : version;
    if (notes) print(plainText(notes));
    if (version) printText(`${outStyle.bold(`Release ${change}`)} (${plainText(why)})`);
    else if (unconventional)
      printNote(`Since ${current ?? 'the start'}: ${describeUnconventional(unconventional)}.`);
    for (const step of steps) printText(`  ${plainText(step)}`);
  }
}

function report(row: ReleaseRow, json: boolean | undefined): void {
  const { status, version, detail = '', hint } = row;
  if (json) printJson(row);
  if (status === 'failed' || status === 'waiting') {
    printNote(`${errStyle.red('error:')} ${plainText(detail)}`);
    if (hint) printNote(errStyle.dim(plainText(hint)));
  } else if (!json && (status === 'released' || status === 'abandoned'))
    printText(
      `${status === 'released' ? 'Released' : 'Gave up'} ${version}: ${plainText(detail)}.`,
    );
}
