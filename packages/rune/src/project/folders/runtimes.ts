export interface Runtime {
  /** What runs a script. */
  command: readonly string[];
  extensions: readonly string[];
}

/** In the order that extensions are probed. The shell functions have the same list. */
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

/** The words at the top of a named CLI that call rune. */
export const RESERVED_WORDS: readonly string[] = [
  'help',
  'doctor',
  'runtimes',
  'completions',
  'create',
];
