import { managed } from '../sync/managers';

/** A command that adds the name of its package and script to `ran`, beside the workspace. */
export const LOG = 'echo "$npm_package_name#$npm_lifecycle_event" >> "$HOME/../ran"';

/**
 * A pnpm workspace. Each package is `{ needs, scripts, config, files }`, where `scripts` go into
 * package.json and `config` are the scripts of a rune config. `//` is the root.
 */
export function workspace(packages, files = {}) {
  const box = managed('pnpm', {
    'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
    '../ran': '',
  });
  for (const [name, own] of Object.entries({ '//': {}, ...packages })) {
    const { needs = [], scripts = {}, config, manifest = {}, files: more = {} } = own;
    const folder = name === '//' ? '.' : `packages/${name.replace(/^@.*\//, '')}`;
    const dependencies = Object.fromEntries(needs.map((other) => [other, 'workspace:*']));
    const all = {
      'package.json': {
        name: name === '//' ? 'root' : name,
        version: '1.0.0',
        scripts,
        dependencies,
        ...manifest,
      },
      ...(typeof config === 'object' && { 'rune.config.json': { scripts: config } }),
      ...(typeof config === 'string' && {
        'rune.config.ts': `export default { scripts: { ${config} } };`,
      }),
      ...more,
    };
    for (const [file, contents] of Object.entries(all))
      box.write({ [`${folder}/${file}`]: contents });
  }
  return box.write(files);
}

/** The scripts that a command runs, in order. */
export async function ran(box, command, options = {}) {
  await box.write({ '../ran': '' }).out(command, options);
  return box.read('../ran').split('\n').filter(Boolean);
}
