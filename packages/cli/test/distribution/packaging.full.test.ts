import { CHECKOUT, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { FILES, pack, real, TRY, tryTarball, WORKS } from './tarball';

const SLOW = 900_000;
/** Makes `../source` a fresh repo that holds this checkout's files. */
async function copyCheckout(box) {
  await box.out(
    `mkdir ../source; git -C ${CHECKOUT} -c safe.directory='*' ls-files -z --cached --others --exclude-standard | (cd ${CHECKOUT} && tar --null --ignore-failed-read -T - -cf -) | tar -xf - -C ../source`,
    real(box),
  );
  box.commit('../source', {});
}

test.each([
  ['npm install --global --prefix ../global', '../global/bin'],
  ['pnpm add', 'node_modules/.bin'],
  ['PNPM_HOME=$PWD/../global PATH=$PWD/../global:$PATH pnpm add --global', '../global'],
])(
  'the tarball works after: %s',
  async (install, bin) => expect(await tryTarball(install, bin)).toEqual(WORKS),
  SLOW,
);

test(
  'it installs from a git URL',
  async () => {
    const box = sandbox(FILES);
    await copyCheckout(box);
    await box.out(`npm install @super-repo/cli@git+file://${box.path('../source')}`, real(box));
    expect(await box.out(`rm ../bin/*; PATH=$PWD/node_modules/.bin:$PATH; ${TRY}`)).toEqual(WORKS);
    expect(await box.out(`node -p "typeof require('@super-repo/cli/factory').runLoop"`)).toBe(
      'function\n',
    );
    expect(await box.out('ls node_modules/@super-repo/cli/packages/cli/types')).toContain(
      'rune.d.ts',
    );
  },
  SLOW,
);

test(
  'a build makes no types, and a pack after it ships them',
  async () => {
    const box = sandbox();
    await copyCheckout(box);
    await box.out('node config/bootstrap.mjs', { ...real(box), cwd: '../source' });
    expect(await box.out('ls ../source/packages/cli')).not.toContain('types');
    await box.out(`pnpm pack --out ${box.path('czar.tgz')}`, {
      ...real(box),
      cwd: '../source/packages/czar',
    });
    expect((await box.out('tar -tf czar.tgz')).split('\n')).toEqual(
      expect.arrayContaining(['package/types/index.d.ts', 'package/dist/programs/czar.js']),
    );
  },
  SLOW,
);

/** A release with a `prepare` command, which needs czar's own copy of execa. */
const CZAR_RELEASE = `(git init -q app && cd app && echo '{"release":{"prepare":"touch made"}}' > czar.config.json &&
  git add . && git commit -qm 'feat: x' && czar release --yes --no-push && test -e made)`;

test.each([
  ['cli', ['', '/rune', '/czar', '/factory', '/nx'], 'super --version'],
  ['rune', ['', '/cli', '/nx'], 'rune --version'],
  ['czar', ['', '/cli'], `czar validate 'fix: x' && ${CZAR_RELEASE}`],
  ['factory', [''], 'true'],
])(
  '%s passes the package linters, and works alone from strict TypeScript, import and require',
  async (name, subpaths, command) => {
    const specifiers = subpaths.map((subpath) => `@super-repo/${name}${subpath}`);
    const source = specifiers
      .map(
        (specifier, n) =>
          `import * as m${n} from '${specifier}';\nexport const used${n}: object = m${n};`,
      )
      .join('\n');
    const box = sandbox({
      'package.json': { name: 'user', private: true },
      'use.mts': source,
      'use.cts': source,
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          module: 'node16',
          target: 'es2022',
          noEmit: true,
          types: ['node'],
          typeRoots: [`${CHECKOUT}/node_modules/@types`],
        },
      },
      'same.mjs': `import { createRequire } from 'node:module';
      for (const name of ${JSON.stringify(specifiers)}) {
        const [imported, required] = [await import(name), createRequire(import.meta.url)(name)];
        console.log(Object.keys(required).length > 0 && Object.keys(required).every((key) => imported[key] === required[key]));
      }`,
    });
    const tarball = await pack(box, name);
    await box.out(
      `publint run --strict ${tarball} && attw ${tarball} && npm install ${tarball} && tsc`,
      real(box),
    );
    expect(
      await box.out(
        `rm ../bin/*; PATH=$PWD/node_modules/.bin:$PATH; ${command} >/dev/null && node same.mjs`,
      ),
    ).toBe('true\n'.repeat(specifiers.length));
    expect(await box.out('ls node_modules/@super-repo')).toBe(`${name}\n`);
  },
  SLOW,
);
