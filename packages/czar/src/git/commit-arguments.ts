/** What the arguments of a `git commit` say that its hooks are not told. */
export interface CommitArguments {
  amend: boolean;
  sign?: string | undefined;
}

const LONG_WITH_VALUE =
  'message file author date reuse-message reedit-message fixup squash template trailer cleanup pathspec-from-file'.split(
    ' ',
  );

/** Reads git's whole command line. A long option may be shortened, and short ones joined. */
export function readCommitArguments(argv: readonly string[]): CommitArguments {
  const found: CommitArguments = { amend: false };
  let index = 1;
  while (argv[index]?.startsWith('-'))
    index += /^(-[cC]|--(git-dir|work-tree|namespace|config-env))$/.test(argv[index] ?? '') ? 2 : 1;
  if (argv[index] !== 'commit') return found;
  for (index++; index < argv.length && argv[index] !== '--'; index++) {
    const word = argv[index] ?? '';
    const [, long, value] = /^--([^=]+)(=.*)?$/s.exec(word) ?? [];
    const [, short, rest] = /^-[^-mFCctSu]*([mFCctS])(.*)$/s.exec(word) ?? [];
    const is = (name: string): boolean => long !== undefined && name.startsWith(long);
    if (is('amend') || is('no-amend')) found.amend = is('amend');
    else if (is('gpg-sign')) found.sign = `--gpg-sign${value ?? ''}`;
    else if (is('no-gpg-sign')) found.sign = '--no-gpg-sign';
    else if (short === 'S') found.sign = `-S${rest}`;
    else if ((short && !rest) || (!value && LONG_WITH_VALUE.some(is))) index++;
  }
  return found;
}
