import { describe, expect, test } from 'vitest';
import { outcome } from '../stack';
import {
  API,
  CORE,
  dirt,
  edit,
  editManifest,
  FILES,
  MANAGERS,
  pkg,
  seen,
  useRegistry,
  WEB,
} from './world';

const workspace = (more = {}) => ({
  'package.json': { name: 'root', private: true, workspaces: ['packages/*'], ...more },
  'pnpm-workspace.yaml': "packages: ['packages/*']\n",
});
const world = useRegistry({
  mono: {
    ...workspace(),
    'packages/app/package.json': FILES.web['package.json'],
    'packages/app/test.js': FILES.web['test.js'],
    'packages/tool/package.json': pkg('tool', { devDependencies: { '@t/core': '^1.0.0' } }),
  },
  plugged: {
    'package.json': pkg('plugged', {
      dependencies: { plug: '1.0.0', '@t/core': '^1.0.0', peer: '^1.0.0' },
    }),
  },
});

describe.each(MANAGERS)('with %s', (manager) => {
  test('every member of a workspace gets the working copy, whatever its range', async () => {
    const box = await world(manager, { mono: {}, api: {}, core: {} });
    editManifest(box, CORE, { version: '2.0.0' });
    editManifest(box, API, { version: '3.0.0' });
    await box.out('super link --filter mono');
    edit(box, `${CORE}/index.js`, 'core 1', 'core 2');
    const both = `node packages/app/test.js && cd packages/tool && node -p "require('@t/core').text"`;
    expect(
      await box.out(
        `super exec --filter mono --output raw -- sh -c '${both.replaceAll("'", "'\\''")}'`,
      ),
    ).toBe('api 1, core 2, drift 1.0.0\ncore 2\n');
    expect(await dirt(box)).toBe(' M package.json\n M index.js\n M package.json\n');
    expect(await outcome(box, 'super unlink --filter mono')).toBe('0 mono:unlinked');
    expect(await box.out('node packages/app/test.js', { cwd: '.super/mono' })).toContain('core 1');
  });

  test('packages inside a pnpm workspace are linked as pnpm would publish them', async () => {
    const libs = {
      ...workspace(),
      'pnpm-workspace.yaml': "packages: ['packages/*']\ncatalog:\n  extra: ^1.0.0\n",
      'packages/core/package.json': FILES.core['package.json'],
      'packages/core/index.js': FILES.core['index.js'].replace('core 1', 'inner core'),
      'packages/api/package.json': pkg('@t/api', {
        main: 'src.js',
        publishConfig: { main: 'dist/index.js' },
        files: ['dist'],
        scripts: { build: 'mkdir -p dist && cp src.js dist/index.js' },
        dependencies: { '@t/core': 'workspace:^', extra: 'catalog:' },
      }),
      'packages/api/src.js': `require('extra');\n${FILES.api['index.js']}`,
    };
    const box = await world(manager, { web: {}, libs });
    expect(await outcome(box, 'super link')).toBe('0 libs:built web:linked');
    expect({ web: await seen(box), dirt: await dirt(box) }).toEqual({
      web: 'api 1, inner core, drift 1.0.0',
      dirt: '',
    });
  });

  test('a package from the registry shares the working copy that it accepts', async () => {
    const box = await world(manager, { plugged: {}, core: {} });
    await box.out('super link --filter plugged');
    edit(box, `${CORE}/index.js`, 'core 1', 'core 2');
    box.write({
      'same.js':
        "const from = require('module').createRequire(process.cwd() + '/'); console.log(from('plug').text, from('plug') === from('@t/core'));",
    });
    expect(await box.out('super exec --filter plugged node ../../same.js')).toContain(
      'core 2 true',
    );
  });

  test('a sibling that is only a peer is linked too', async () => {
    const box = await world(manager);
    editManifest(box, API, { dependencies: {}, peerDependencies: { '@t/core': '^9.0.0' } });
    edit(box, `${CORE}/index.js`, 'core 1', 'core 2');
    await box.out('super link');
    expect(await seen(box)).toContain('core 2');
    expect(await box.out(`node -p "require('@t/core').text"`, { cwd: API })).toBe('core 2\n');
  });

  test('repos that need each other are linked, with a warning', async () => {
    const box = await world(manager);
    const build = { build: 'mkdir -p dist && echo built > dist/mark' };
    editManifest(box, CORE, { devDependencies: { '@t/api': '^1.0.0' }, scripts: build });
    editManifest(box, API, { scripts: build, files: ['dist', 'index.js'] });
    expect(await box.run('super link')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('in a circle: core -> api -> core'),
    });
    expect(box.read(`${CORE}/node_modules/@t/api/dist/mark`)).toBe('built\n');
  });

  test('a workspace around the stack is not installed in its place', async () => {
    const box = await world(manager, { web: {}, api: {} }, { outputDir: 'packages' });
    box.write(workspace());
    await box.out('super install --filter api && super link');
    expect(await box.out('ls -d node_modules *lock* packages/*/node_modules || true')).toBe(
      'packages/api/node_modules\npackages/web/node_modules\n',
    );
  });
});

test("pnpm runs the project's own pnpmfile too, and its hoisted layout is refreshed", async () => {
  const pnpmfile = `exports.hooks = { readPackage(manifest) {
    if (manifest.name === '@t/api') manifest.dependencies.extra = '1.0.0';
    return manifest;
  } };`;
  const box = await world('pnpm');
  box.write({ [`${WEB}/.pnpmfile.cjs`]: pnpmfile, [`${WEB}/.npmrc`]: 'node-linker=hoisted\n' });
  await box.out('super link --filter web', { env: { CI: 'true' } });
  edit(box, `${CORE}/index.js`, 'core 1', 'core 2');
  expect(await box.out('super test')).toContain('core 2, drift 1.0.0');
  expect(box.exists(`${WEB}/node_modules/extra/index.js`)).toBe(true);
});

test('an override that keeps the working copy out is a failure', async () => {
  const box = await world('pnpm');
  editManifest(box, WEB, { pnpm: { overrides: { '@t/core': '1.0.0' } } });
  expect((await box.json('super link --filter web --json'))[0]).toMatchObject({
    status: 'failed',
    detail: 'pnpm has not installed the working copy of @t/core',
    hint: expect.stringContaining('override'),
  });
  expect((await box.run('super test')).code).toBe(1);
});
