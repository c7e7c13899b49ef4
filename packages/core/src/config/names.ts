/** The names that a tool's config file can have, in the order that they are tried. */
export function configFileNames(tool: string): string[] {
  return ['ts', 'mjs', 'js', 'cjs', 'json'].map((extension) => `${tool}.config.${extension}`);
}
