import { CHECKOUT, sandbox } from '@super-repo/testing';
import { expect } from 'vitest';

// Installing needs the user's own registry settings, so these commands get the real environment.
export const real = (box) => ({
  env: {
    ...process.env,
    PATH: `${CHECKOUT}/node_modules/.bin:${process.env.PATH}`,
    XDG_CACHE_HOME: box.path('../cache'),
  },
});

/** Packs what the set-up built. `prepack` would rewrite `dist` while other tests are using it. */
export async function pack(box, name) {
  await box.out(`pnpm pack --config.ignore-scripts=true --out ${box.top}/${name}.tgz`, {
    ...real(box),
    cwd: `${CHECKOUT}/packages/${name}`,
  });
  return `${box.top}/${name}.tgz`;
}

export const FILES = {
  'package.json': { name: 'user', private: true },
  'rune.config.ts':
    "import { defineConfig } from '@super-repo/cli/rune';\nexport default defineConfig({ scripts: { a: 'echo ran' } }); // x",
  '.env.x': '',
};
export const TRY =
  "rune -q a -e x && super rune --no-banner >/dev/null && czar build -m 'fix:  x' && super --version";
export const WORKS = expect.stringMatching(/^ran\nfix: x\n\d+\.\d+\.\d+\n$/);

/** Installs the cli's tarball with that command, and gives what `TRY` prints from the folder `bin`. */
export async function tryTarball(install, bin) {
  const box = sandbox(FILES);
  await box.out(`${install.replaceAll('$PWD/..', box.top)} ${await pack(box, 'cli')}`, real(box));
  return box.out(`rm ../bin/*; PATH=${box.path(bin)}:$PATH; ${TRY}`);
}
