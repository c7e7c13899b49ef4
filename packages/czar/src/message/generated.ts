const FIXUP = /^(fixup|squash|amend)!( |$)/;
const VERSION_NUMBER = /v?\d+\.\d+\.\d+(-[\w.-]+)?(\+[\w.-]+)?/.source;

/** No pattern below matches such a header, so most messages need none of them compiled. */
const USUAL = /^(?!chore|fixup|squash|amend)[a-z]+[(!:]/;

const GENERATED = [
  // git merge and git pull. With no branch named, a pull gives only the path or the URL.
  /^Merge (branch(es)?|tags?|commits?|remote-tracking branch(es)?|HEAD,) \S/,
  /^Merge (\.\.?|[^\s/\\:]*[/\\:]\S*|(\.{0,2}\/|[A-Z]:[/\\]).*|\S+ into \S+)$/,
  /^Squashed commit of the following:$/,
  // git revert. The second is from --reference.
  /^(Revert|Reapply) "/,
  /^(# )?\*\*\* SAY WHY WE ARE REVERTING ON THE TITLE LINE \*\*\*$/,
  FIXUP,
  // git subtree, git stash and git notes.
  /^(Add|Squashed|Split) '.+\/' (from commit|content from commit|changes from|into commit) \S+$/,
  /^(WIP|index|untracked files) on (\S+|\(no branch\)): [\da-f]{4,}( |$)/,
  /^(Notes (added|removed) by 'git |Merged notes from refs\/)/,
  // GitHub, Gitea, Azure DevOps, Bitbucket and Gerrit.
  /^Merge (pull request \S|".+"( into \S+)?$|changes (I[\da-f]{7}|from topic ))/,
  /^Merged (PR \d+:|in \S|\S+ into \S)/,
  /^(Automatic merge( from \S|$)|Auto-merged \S+ into \S)/,
  // npm version, and release tools such as semantic-release.
  new RegExp(
    `^(chore(\\([^)]+\\))?: *)?${VERSION_NUMBER}( *[[(](skip[ -]ci|ci[ -]skip)[\\])])?$`,
    'i',
  ),
];

/** Only a commit with several parents shows that git wrote these, and not a person. */
const GENERATED_FOR_MERGES = /^(Merge |On (\S+|\(no branch\)): )/;

/** Whether git, a forge or a release tool wrote this header. */
export function isGenerated(header: string, isMerge = false): boolean {
  const text = header.trim();
  if (USUAL.test(text)) return false;
  return (
    GENERATED.some((pattern) => pattern.test(text)) || (isMerge && GENERATED_FOR_MERGES.test(text))
  );
}

/** Whether `git rebase --autosquash` would fold this commit into another. */
export function isFixup(header: string): boolean {
  return FIXUP.test(header.trim());
}
