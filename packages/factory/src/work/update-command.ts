import type { Manager } from '@super-repo/core/packages';

/** Flags that would keep the lockfile from changing. */
const FREEZES =
  / +--((prefer-)?frozen(-lockfile)?|pure-lockfile|immutable(-cache)?|locked|no-(package-lock|lockfile)|package-lock)(=\S*)?(?= |$)/g;
/** Flags that name the folder, which the update is run in anyway. */
const FOLDER = / +(-C|--(prefix|dir|cwd|project|directory))[= ]\S+/g;
/** Flags of an install that is for one more package. */
const ONE_PACKAGE = / (-[gD]|--(global|no-save|save\S*))(=| |$)/;

/**
 * The manager's `update` command. If the repo's set-up installs with that manager, its launcher,
 * variables and flags are kept: `npm ci --ignore-scripts` becomes `npm install --ignore-scripts`.
 */
export function updateCommand(
  { name, update }: Pick<Manager, 'name' | 'update'>,
  setup: readonly string[],
): string {
  const launcher = '(?:\\w+=\\S+ +)*(?:npx +(?:-y +|--yes +)?|corepack +)?';
  // Yarn installs even if it is given no command.
  const verb = `(?: +(?:ci|install|i|sync))${name === 'yarn' ? '?' : ''}`;
  const install = new RegExp(`^(${launcher}${name}(?:@\\S+)?)${verb}( +-.*)?$`);
  const steps = setup.flatMap((command) => command.split(/&&|[|;\n]| #/)).map(withoutSubshell);
  for (const step of steps) {
    const [, program, flags = ''] = install.exec(step) ?? [];
    if (program && !ONE_PACKAGE.test(flags))
      return program + update.slice(name.length) + flags.replace(FREEZES, '').replace(FOLDER, '');
  }
  // Whatever else we fail to read, scripts that the user has turned off must stay off.
  const isWary = steps.some((step) => step.includes(name) && /--ignore-scripts(?!=f)/.test(step));
  return isWary ? `${update} --ignore-scripts` : update;
}

/** Takes the brackets of `(cd web && npm ci)` off its first or last step. */
function withoutSubshell(step: string): string {
  const bare = step.replace(/^[\s({]+/, '').trimEnd();
  return bare.split(')').length > bare.split('(').length ? bare.replace(/ *\)$/, '') : bare;
}
