/** A tool that installs what a manifest asks for, and records it in a lockfile. */
export interface Manager {
  name: string;
  manifest: string;
  lockfiles: readonly string[];
  /** Installs exactly what the lockfile says. Absent where the build does that by itself. */
  frozen?: string;
  /** Brings the lockfile up to date with the manifest, changing as little as it can, and installs. */
  update: string;
}

const forNode = (name: string, lockfiles: string[], frozen: string, update: string): Manager => ({
  name,
  manifest: 'package.json',
  lockfiles,
  frozen,
  update,
});

/** If a folder has the lockfiles of several, the first one decides. */
export const MANAGERS: readonly Manager[] = [
  forNode(
    'pnpm',
    ['pnpm-lock.yaml'],
    'pnpm install --frozen-lockfile',
    'pnpm install --no-frozen-lockfile',
  ),
  forNode('yarn', ['yarn.lock'], 'yarn install --frozen-lockfile', 'yarn install'),
  forNode('bun', ['bun.lock', 'bun.lockb'], 'bun install --frozen-lockfile', 'bun install'),
  forNode('npm', ['package-lock.json', 'npm-shrinkwrap.json'], 'npm ci', 'npm install'),
  {
    name: 'uv',
    manifest: 'pyproject.toml',
    lockfiles: ['uv.lock'],
    frozen: 'uv sync --frozen',
    update: 'uv sync',
  },
  { name: 'cargo', manifest: 'Cargo.toml', lockfiles: ['Cargo.lock'], update: 'cargo fetch' },
  { name: 'go', manifest: 'go.mod', lockfiles: ['go.sum', 'go.mod'], update: 'go mod tidy' },
];

/** Flags that would keep the lockfile from changing. */
const FREEZES =
  / +--((prefer-)?frozen(-lockfile)?|pure-lockfile|immutable(-cache)?|locked|no-(package-lock|lockfile)|package-lock)(=\S*)?(?= |$)/g;
/** Flags of an install that is for another folder, or for one more package. */
const ELSEWHERE = / (-[gCD]|--(global|prefix|dir|cwd|project|directory|no-save|save\S*))(=| |$)/;

/**
 * The manager's `update` command. If the repo's set-up installs with that manager, its launcher,
 * variables and flags are kept: `npm ci --ignore-scripts` becomes `npm install --ignore-scripts`.
 */
export function updateCommand({ name, update }: Manager, setup: readonly string[]): string {
  for (const step of setup.flatMap((command) => command.split(/&&|[|;\n]| #/))) {
    const [, program, flags = ''] = installWith(name).exec(step.trim()) ?? [];
    if (program && !ELSEWHERE.test(flags))
      return program + update.slice(name.length) + flags.replace(FREEZES, '');
  }
  return update;
}

/** Whether a command is nothing but an install with one of the managers. */
export function isInstall(command: string): boolean {
  return !/[&|;\n]/.test(command) && MANAGERS.some(({ name }) => installWith(name).test(command));
}

/** Matches an install, and captures its program with all before it, and then its flags. */
function installWith(name: string): RegExp {
  const launcher = '(?:\\w+=\\S+ +)*(?:npx +(?:-y +|--yes +)?|corepack +)?';
  return new RegExp(`^(${launcher}${name}(?:@\\S+)?) +(?:ci|install|i|sync)( +-.*)?$`);
}
