import { dirname } from 'node:path';
import { CHECKOUT, sandbox } from '@super-repo/testing';

/** A copy of the example, with this checkout's Nx and cli linked in. */
export async function workspace(nx = `${CHECKOUT}/node_modules/nx`) {
  const box = sandbox();
  await box.out(`cp -R ${CHECKOUT}/examples/nx/. .; mkdir -p node_modules/@super-repo
    ln -s ${CHECKOUT}/packages/cli node_modules/@super-repo/cli; ln -s ${nx} node_modules/nx`);
  Object.assign(box.env, {
    PATH: `${box.env.PATH}:${dirname(nx)}/.bin`,
    NX_DAEMON: 'false',
    NX_NO_CLOUD: 'true',
    NX_TUI: 'false',
    NO_COLOR: '1',
  });
  box.commit('.', {});
  return box;
}

/** The commands that rune really ran, as opposed to those that Nx replayed. */
export async function ran(box, command) {
  const output = await box.out(`${command} --output-style=static 2>&1`);
  return [...output.matchAll(/^> nx run (\S+)(.*)/gm)]
    .flatMap(([, task, note]) => (note.includes('[') ? [] : [task]))
    .sort()
    .join(' ');
}

/** Installs the oldest Nx that works, and gives its folder. */
export async function oldestNx() {
  const old = sandbox({ 'package.json': {} });
  // Installing needs the user's own registry settings.
  await old.out('npm install --no-audit --ignore-scripts nx@20.4.0', { env: process.env });
  return old.path('node_modules/nx');
}
