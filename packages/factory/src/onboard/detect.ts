import { join } from 'node:path';
import { isFile, isRecord, readJson, readNames } from '@super-repo/core/files';
import { MANAGERS, type Manager } from '@super-repo/core/packages';
import { capture, shellInvocation } from '@super-repo/core/process';
import type { RepoCommands } from '../state/commands';

const CHECK_NAMES = ['build', 'typecheck', 'type-check', 'lint', 'check', 'test'];

/** Guesses a checkout's commands from its manifests. `onboard` runs them before it saves them. */
export async function detectCommands(folder: string): Promise<RepoCommands> {
  const has = (name: string): boolean => isFile(join(folder, name));
  const managerOf = (name: string): Manager | undefined =>
    MANAGERS.find((each) => each.manifest === name && each.lockfiles.some(has));
  const setup: string[] = [];
  const checks: string[] = [];
  const manifest = has('package.json') ? await readJson(join(folder, 'package.json')) : undefined;
  if (isRecord(manifest)) {
    const { name: manager = 'npm', frozen: install } = managerOf('package.json') ?? {};
    if (install)
      setup.push(
        has('.yarnrc.yml') ? install.replace(/^yarn .*/, 'yarn install --immutable') : install,
      );
    else if (manifest.dependencies || manifest.devDependencies)
      setup.push('npm install --no-package-lock');
    const scripts = isRecord(manifest.scripts) ? manifest.scripts : {};
    checks.push(
      ...CHECK_NAMES.filter(
        (name) => scripts[name] && !String(scripts[name]).includes('no test specified'),
      ).map((name) => `${manager} run ${name}`),
    );
  }
  if (
    checks.length === 0 &&
    ['ts', 'mjs', 'js', 'cjs', 'json'].some((extension) => has(`rune.config.${extension}`))
  ) {
    const { stdout } = await capture(shellInvocation('rune list --json'), { cwd: folder });
    checks.push(
      ...CHECK_NAMES.filter((name) => stdout.includes(`"name": "${name}"`)).map(
        (name) => `rune ${name}`,
      ),
    );
  }
  if (has('Cargo.toml')) checks.push('cargo test');
  if (has('go.mod')) checks.push('go vet ./...', 'go test ./...');
  const uv = managerOf('pyproject.toml')?.frozen;
  if (uv) setup.push(uv);
  if (has('pyproject.toml') || has('pytest.ini'))
    checks.push(uv ? 'uv run pytest' : 'python3 -m pytest');
  if (checks.length === 0 && has('Makefile')) {
    const makefile = readNames(join(folder, 'Makefile'));
    checks.push(
      ...CHECK_NAMES.filter((name) => new RegExp(`^${name} *:(?!=)`, 'm').test(makefile)).map(
        (name) => `make ${name}`,
      ),
    );
  }
  return { setup, checks: checks.length > 0 ? checks : undefined };
}
