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

const FREEZES = /^--(frozen-lockfile|prefer-frozen-lockfile|pure-lockfile|immutable|frozen|locked)/;
const ELSEWHERE = /^(-g|-C|--global|--prefix|--dir|--cwd|--project|--directory)(=|$)/;

/**
 * The manager's `update` command. If the repo's set-up installs with that manager, its launcher,
 * variables and flags are kept: `npm ci --ignore-scripts` becomes `npm install --ignore-scripts`.
 */
export function updateCommand({ name, update }: Manager, setup: readonly string[]): string {
  const install = new RegExp(
    `^((?:\\w+=\\S+ +)*(?:npx +(?:-y +|--yes +)?|corepack +)?${name}(?:@\\S+)?)(?: +(?:ci|install|i|sync))((?: +(?:-\\S+|https?:\\S+))*)$`,
  );
  for (const step of setup.flatMap((command) => command.split(/&&|\|\||[;\n]/))) {
    const [, program, rest = ''] = install.exec(step.trim()) ?? [];
    const flags = rest.split(' ').filter((flag) => flag && !FREEZES.test(flag));
    if (program && !flags.some((flag) => ELSEWHERE.test(flag)))
      return [program + update.slice(name.length), ...flags].join(' ');
  }
  return update;
}
