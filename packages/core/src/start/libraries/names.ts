/** Large libraries that few runs need. Each is bundled apart from the programs, under this name. */
export const LIBRARIES: ReadonlyMap<string, string> = new Map([
  ['commander', 'commander'],
  ['@clack/prompts', 'clack-prompts'],
  ['@clack/core', 'clack-prompts'],
  ['jsonc-parser', 'jsonc-parser'],
]);
