import { realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { exists } from '@super-repo/core/files';
import type { TaskFiles } from '@super-repo/core/scheduler';
import { digestOf } from '../run/up-to-date/digest';
import { Globs, withSlashes } from '../run/up-to-date/globs';
import { hashOf, scan } from '../run/up-to-date/scan';

// Nx does not hash files that git or .nxignore ignores, that lie behind a link, or that belong to
// a nested project. So each target also has Nx run a command, in which rune hashes the inputs.

type Request = Pick<TaskFiles, 'cwd' | 'inputs' | 'outputs'>[];

/** The command, to be run in the workspace's root. It is the same text on every machine. */
export function hashCommand(all: readonly TaskFiles[], workspace: string): string {
  // `__dirname` is the package's dist folder.
  const own = join(__dirname, '..', 'bin', 'rune.js');
  const installed = ['cli', 'rune']
    .map((name) => join(workspace, 'node_modules', '@super-repo', name, 'bin', 'rune.js'))
    .find((path) => exists(path) && realpathSync(path) === own);
  const request: Request = all.map(({ cwd, inputs, outputs }) => ({
    cwd: withSlashes(relative(workspace, cwd)),
    inputs,
    outputs,
  }));
  // The globs are encoded so that no shell reads them.
  const encoded = Buffer.from(JSON.stringify(request)).toString('base64url');
  return `node "${withSlashes(relative(workspace, installed ?? own))}" __hash ${encoded}`;
}

/** What that command prints. */
export function hashInputs(encoded: string): string {
  return hashDeclared(JSON.parse(Buffer.from(encoded, 'base64url').toString()) as Request, '.');
}

/** Hashes the inputs. Outputs are left out, as Nx may ask before they are made. */
export function hashDeclared(request: Readonly<Request>, workspace: string): string {
  const made = request.map((each) => Globs.of(each, 'outputs'));
  const files = scan(
    request.map((each) => Globs.of(each, 'inputs')),
    new Map(),
  );
  const lines = [...files]
    .filter(([path]) => !made.some((globs) => globs.matches(path)))
    .map(([path, entry]) => `${withSlashes(relative(workspace, path))}\0${hashOf(entry)}`);
  return digestOf(lines.sort().join('\0'));
}
