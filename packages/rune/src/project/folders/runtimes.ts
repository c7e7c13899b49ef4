export interface Runtime {
  /** The program and arguments that run a script. */
  command: readonly string[];
  extensions: readonly string[];
}

/** rune tries the extensions in this order. The shell functions in named/ have the same list. */
export const RUNTIMES: readonly Runtime[] = [
  { command: ['bash'], extensions: ['sh', 'bash'] },
  { command: ['zsh'], extensions: ['zsh'] },
  { command: ['python3'], extensions: ['py'] },
  { command: ['ruby'], extensions: ['rb'] },
  { command: ['node'], extensions: ['js'] },
  { command: ['npx', 'tsx'], extensions: ['ts'] },
  { command: ['php'], extensions: ['php'] },
  { command: ['perl'], extensions: ['pl'] },
];

export const EXTENSIONS: readonly string[] = RUNTIMES.flatMap(({ extensions }) => extensions);

export function runtimeOf(file: string): Runtime | undefined {
  return RUNTIMES.find(({ extensions }) =>
    extensions.some((extension) => file.endsWith(`.${extension}`)),
  );
}

/** A named CLI's built-in commands. As the first word, these call rune instead of a script. */
export const RESERVED_WORDS: readonly string[] = [
  'help',
  'doctor',
  'runtimes',
  'completions',
  'create',
];
