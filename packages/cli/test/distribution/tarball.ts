import { CHECKOUT } from '@super-repo/testing';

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
