import { SuperRepoError } from '@super-repo/core/errors';
import { mapLimited } from '@super-repo/core/scheduler';
import { Registry } from '../npm/registry';
import { preOf } from '../versions/next';
import { checkManagers, Problems } from './checks';
import { describeSteps } from './describe';
import { blankRow, type Job, type Planned } from './job';
import type { Journal, Progress } from './journal';
import { earlierOffer, isUnmet, offerOf } from './offers';
import { planJob } from './plan-job';
import type { Following } from './planning';
import { Survey } from './survey';
import type { Host, Member, Need, ReleaseRow, Request } from './types';
import { distinct, isLeftBehind, type Offer, takes, updateFor, whyHeld } from './updates';

const SURVEYS_AT_ONCE = 8;

/**
 * Plans the chosen repos in order, and checks all that can be checked. It changes nothing. With a
 * journal, it plans what is left of that release.
 */
export class Planner {
  private readonly surveys = new Map<string, Promise<Survey>>();
  /** The versions that this release makes, by repo. */
  private readonly offers = new Map<string, Offer>();

  constructor(
    private readonly host: Host,
    private readonly members: readonly Member[],
    private readonly request: Request,
    private readonly journal: Journal | undefined,
  ) {}

  async plan(): Promise<Planned[]> {
    const chosen = this.members.filter(({ name, isChosen }) =>
      this.journal ? this.journal.of(name) : isChosen,
    );
    // Ask all remotes and registries at once. A failure shows when its repo is planned.
    await mapLimited(
      chosen.filter(({ absence }) => !absence),
      SURVEYS_AT_ONCE,
      async (member) => {
        this.host.step(member.name, 'checking');
        const survey = await this.survey(member).catch(() => undefined);
        if (!this.journal?.of(member.name)?.isDone)
          await Promise.allSettled([
            survey?.askRemote(),
            this.request.publish && survey?.askRegistry(),
          ]);
        this.host.done?.(member.name);
      },
    );
    const plans: Planned[] = [];
    this.host.begin?.(chosen.length);
    for (const member of chosen) plans.push(await this.planMember(member));
    this.warnOfLeftBehind(plans);
    return plans;
  }

  private survey(member: Member): Promise<Survey> {
    const progress = this.journal?.of(member.name);
    const survey =
      this.surveys.get(member.name) ??
      Survey.of(member, this.host, progress?.commit && progress.branch);
    this.surveys.set(member.name, survey);
    return survey;
  }

  private async planMember(member: Member): Promise<Planned> {
    const progress = this.journal?.of(member.name);
    const row = progress ? rowOf(progress) : blankRow(member.name);
    if (member.absence && !progress) return { member, row: { ...row, why: member.absence } };
    const problems = new Problems();
    this.host.step(member.name, 'checking');
    const job = await problems.catching(async () => {
      if (member.absence)
        throw new SuperRepoError(`It is ${member.absence}.`, { code: 'CANNOT_RELEASE' });
      const survey = await this.survey(member);
      const planned = progress?.isDone
        ? undefined
        : await planJob({
            survey,
            request: this.request,
            row,
            problems,
            progress,
            ...(await this.follow(member, row)),
          });
      if (row.version)
        this.offers.set(member.name, { ...offerOf(survey, row.version), previous: row.current });
      if (!planned) return undefined;
      checkManagers(problems, planned);
      if (!this.request.publish) await warnOfWaiting(planned, row);
      row.steps = await describeSteps(planned, row);
      return planned;
    });
    this.host.done?.(member.name);
    if (job) row.status = 'planned';
    if (problems.all.length > 0) {
      row.status = 'failed';
      row.code = problems.all[0]?.code;
      row.detail = problems.all.map(({ message }) => message).join('\n');
      row.hint =
        [...new Set(problems.all.flatMap(({ hint }) => hint ?? []))].join('\n') || undefined;
    }
    return { member, row, job };
  }

  /** Works out how a repo's dependencies follow the versions of the others. */
  private async follow(member: Member, row: ReleaseRow): Promise<Following> {
    const following: Following = { updates: [], fresh: [], unstable: [], unmet: [] };
    for (const need of this.journal?.of(member.name)?.commit ? [] : member.needs) {
      const made = this.offers.get(need.repo);
      const owner = await this.ownerOf(need);
      const offer = made ?? (owner && (await earlierOffer(owner, need)));
      const version = made?.version ?? owner?.history.last?.version;
      const held = owner && version && whyHeld(member, need, offerOf(owner, version));
      const update = held || (offer && updateFor(need, offer, this.request));
      if (owner && version && (await isUnmet(owner, need, version)))
        following.unmet.push({ ...need, version });
      if (typeof update === 'object') following.updates.push(update);
      else if (update) row.warnings = [...new Set([...row.warnings, update])];
      else if (version && (made || preOf(version)) && takes(need, version))
        following[made ? 'fresh' : 'unstable'].push({ ...need, version });
    }
    return following;
  }

  private async ownerOf(need: Need): Promise<Survey | undefined> {
    const owner = this.members.find(({ name, absence }) => name === need.repo && !absence);
    return owner && this.survey(owner).catch(() => undefined);
  }

  /** A repo that is not chosen, or that comes earlier because of a circle, cannot follow now. */
  private warnOfLeftBehind(plans: readonly Planned[]): void {
    for (const [place, { row }] of plans.entries()) {
      const offer = this.offers.get(row.name);
      const later = new Set(plans.slice(place).map(({ member }) => member));
      const behind = this.members.filter(
        (member) =>
          !later.has(member) &&
          member.needs.some(
            (need) =>
              offer &&
              need.repo === row.name &&
              isLeftBehind(need, offer.version, offer.tagForm) &&
              !whyHeld(member, need, offer),
          ),
      );
      for (const { name } of behind)
        row.warnings.push(
          `${name} is not updated to ${row.version} in this run. Release it afterwards to do that.`,
        );
    }
  }
}

async function warnOfWaiting({ commit, survey }: Job, row: ReleaseRow): Promise<void> {
  for (const { project, name, version } of typeof commit === 'string'
    ? []
    : distinct(commit.awaited))
    if (!(await new Registry(project, survey.git.signal).canInstall(name, version)))
      row.warnings.push(
        `It has to wait until ${name} ${version} is published. Pass --publish, or run the command again once it is.`,
      );
}

/** A repo's row, as far as the journal tells it. */
export function rowOf({ name, current, version, tag, why, commit, isDone }: Progress): ReleaseRow {
  const row = { ...blankRow(name), current, version, tag, why, commit: commit ?? null };
  if (!isDone || !commit) return row;
  return { ...row, status: version ? 'released' : 'committed', detail: 'by an earlier run' };
}
