import type { Git } from '@super-repo/git';
import { gt, prerelease, rcompare, valid } from 'semver';

export interface Tag {
  name: string;
  version: string;
  commit: string;
  /** The day of the tag, or of its commit if it has none of its own. */
  date: string;
  /** czar made it. */
  isOurs: boolean;
}

const MARK = 'released with czar';

export function tagOf(form: string, version: string): string {
  return form.replace('{version}', version);
}

export function annotationOf(version: string): string {
  return `Version ${version}, ${MARK}`;
}

/** The version in a tag's name, if the name has that form. */
export function versionIn(form: string, name: string): string | undefined {
  const [start = '', end = ''] = form.split('{version}');
  const text = name.slice(start.length, name.length - end.length);
  return (start + text + end === name && /^\d/.test(text) && valid(text)) || undefined;
}

export function isStable({ version }: Pick<Tag, 'version'>): boolean {
  return !prerelease(version);
}

/** Lists the version tags, the highest first. `filters` go to `git for-each-ref`. */
export async function readTags(git: Git, form: string, ...filters: string[]): Promise<Tag[]> {
  const fields = ['refname:lstrip=2', 'objectname', '*objectname', 'creatordate:short', 'subject'];
  const format = `--format=${fields.map((field) => `%(${field})`).join(' ')}`;
  const lines = await git.run(['for-each-ref', format, ...filters, 'refs/tags']);
  return lines
    .split('\n')
    .flatMap((line) => {
      const [name = '', own = '', target, date = ''] = line.split(' ', 4);
      const version = versionIn(form, name);
      const isOurs = Boolean(target) && line.endsWith(MARK);
      return version ? [{ name, version, commit: target || own, date, isOurs }] : [];
    })
    .sort((a, b) => rcompare(a.version, b.version));
}

/** The tag that none of the others comes after. If merged branches give several, the highest. */
export async function lastOf(
  git: Git,
  form: string,
  tags: readonly Tag[],
): Promise<Tag | undefined> {
  const [highest] = tags;
  if (!highest || tags.length === 1) return highest;
  const holders = await readTags(git, form, `--contains=${highest.commit}`);
  const names = new Set(holders.map(({ name }) => name));
  const later = tags.filter(({ name, commit }) => names.has(name) && commit !== highest.commit);
  return (await lastOf(git, form, later)) ?? highest;
}

/** Advice for a repo whose tags hold versions, though none has the form that is in force. */
export async function describeOtherForm(git: Git, form: string, tip: string): Promise<string[]> {
  const [tag] = await readTagsOfAnyForm(git, tip);
  if (!tag || versionIn(form, tag.name)) return [];
  return [
    `No tag has the form ${form}, but there is ${tag.name}. If that is a release, set release.tag to "${tag.form}" in this repo's czar.config.ts.`,
  ];
}

/** The tags that end in a version, newest first. Those that also name a package come last. */
export async function readTagsOfAnyForm(
  git: Git,
  tip: string,
): Promise<{ name: string; form: string; version: string }[]> {
  const list = ['for-each-ref', '--sort=-creatordate', '--format=%(refname:lstrip=2)'];
  const names = await git.run([...list, `--merged=${tip}`, 'refs/tags']);
  const isNamed = (start = ''): number => Number(!/^v?$/.test(start));
  return [...names.matchAll(/^(.*?)(\d+\.\d+\.\d+(?:-[\w.]+)?)$/gm)]
    .sort((a, b) => isNamed(a[1]) - isNamed(b[1]))
    .map(([name, start, version = '']) => ({ name, form: `${start}{version}`, version }));
}

/** A warning for a repo that has gone from `v1.0.0` to `2.0.0`, or the other way. */
export async function describeTwinForm(
  git: Git,
  form: string,
  tip: string,
  last: Tag,
): Promise<string[]> {
  const twin = { 'v{version}': '{version}', '{version}': 'v{version}' }[form];
  const [other] = twin
    ? await readTags(git, twin, `--merged=${tip}`, `--contains=${last.commit}`)
    : [];
  if (!other || !gt(other.version, last.version)) return [];
  return [
    `The tag ${other.name} is later than ${last.name}, but has another form. If it is a release, set release.tag to "${twin}".`,
  ];
}
