import { SuperRepoError } from '@super-repo/core/errors';
import { mapLimited } from '@super-repo/core/scheduler';
import { checkManagers, Problems } from './checks';
import { describeSteps } from './describe';
import { blankRow, type Planned } from './job';
import type { Journal, Progress } from './journal';
import { planJob } from './plan-job';
import { Survey } from './survey';
import type { Host, Member, Need, ReleaseRow, Request } from './types';
import { distinct, isLeftBehind, type Offer, takes, type Update, updateFor } from './updates';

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
      if (member.absence) throw new SuperRepoError(`It is ${member.absence}.`);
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
        this.offers.set(member.name, {
          version: row.version,
          previous: row.current,
          tagForm: survey.settings.tag,
        });
      if (!planned) return undefined;
      checkManagers(problems, planned);
      row.steps = await describeSteps(planned, row);
      return planned;
    });
    this.host.done?.(member.name);
    if (job) row.status = 'planned';
    const awaited = job && typeof job.commit !== 'string' ? distinct(job.commit.awaited) : [];
    for (const { name, version } of this.request.publish ? [] : awaited)
      if (member.needs.some((need) => need.name === name && this.offers.has(need.repo)))
        row.warnings.push(
          `It has to wait until ${name} ${version} is published. Pass --publish, or run the command again once it is.`,
        );
    if (problems.all.length > 0) {
      row.status = 'failed';
      row.detail = problems.all.map(({ message }) => message).join('\n');
      row.hint =
        [...new Set(problems.all.flatMap(({ hint }) => hint ?? []))].join('\n') || undefined;
    }
    return { member, row, job };
  }

  /** Works out how a repo's dependencies follow the versions of the others. */
  private async follow(
    member: Member,
    row: ReleaseRow,
  ): Promise<{ updates: Update[]; fresh: (Need & { version: string })[] }> {
    const [updates, fresh] = [[] as Update[], [] as (Need & { version: string })[]];
    for (const need of this.journal?.of(member.name)?.commit ? [] : member.needs) {
      const made = this.offers.get(need.repo);
      const offer = made ?? (await this.earlierOffer(need));
      const update = offer && updateFor(need, offer, this.request);
      if (typeof update === 'object') updates.push(update);
      else if (update && !row.warnings.includes(update)) row.warnings.push(update);
      else if (made && !update && takes(need, made.version))
        fresh.push({ ...need, version: made.version });
    }
    return { updates, fresh };
  }

  /**
   * A version that an earlier release made, and that this dependency has not followed, as after
   * `--filter`. A tag that czar did not make is not followed: its dependents may lag on purpose.
   */
  private async earlierOffer(need: Need): Promise<Offer | undefined> {
    const owner = this.members.find(({ name, absence }) => name === need.repo && !absence);
    const survey = owner && (await this.survey(owner).catch(() => undefined));
    const last = survey?.history.last;
    if (!survey || !last?.isOurs || !isLeftBehind(need, last.version, survey.settings.tag))
      return undefined;
    const listings = need.isPublic ? [...(await survey.askRegistry())] : [];
    const isMissing = listings.some(
      ([{ name }, { versions }]) => name === need.name && !versions.includes(last.version),
    );
    return isMissing ? undefined : { version: last.version, tagForm: survey.settings.tag };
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
              offer && need.repo === row.name && isLeftBehind(need, offer.version, offer.tagForm),
          ),
      );
      for (const { name } of behind)
        row.warnings.push(
          `${name} is not updated to ${row.version} in this run. Release it afterwards to do that.`,
        );
    }
  }
}

/** A repo's row, as far as the journal tells it. */
export function rowOf({ name, current, version, tag, why, commit, isDone }: Progress): ReleaseRow {
  const row = { ...blankRow(name), current, version, tag, why, commit: commit ?? null };
  if (!isDone || !commit) return row;
  return { ...row, status: version ? 'released' : 'committed', detail: 'by an earlier run' };
}
