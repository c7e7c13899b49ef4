import { describe, expect, test } from 'vitest';
import { outcome } from '../stack';
import {
  API,
  CORE,
  dirt,
  edit,
  linksOf,
  MANAGERS,
  seen,
  useRegistry,
  withoutManagers,
} from './world';

const world = useRegistry();

describe.each(MANAGERS)('with %s', (manager) => {
  test('an edit reaches the tests of a dependent, and nothing of the link is committed', async () => {
    const box = await world(manager);
    edit(box, `${CORE}/index.js`, 'core 1', 'core 2');
    expect(await outcome(box, 'super link')).toBe('0 core:installed api:linked web:linked');
    expect(await seen(box)).toBe('api 1, core 2, drift 1.0.0');
    edit(box, `${API}/index.js`, 'api 1', 'api 2');
    expect(await linksOf(box)).toEqual({ '@t/api': 'stale', '@t/core': 'linked' });
    expect(await box.out('super test', withoutManagers(box))).toContain(
      'api 2, core 2, drift 1.0.0',
    );
    expect(await linksOf(box)).toEqual({ '@t/api': 'linked', '@t/core': 'linked' });
    expect(await dirt(box)).toBe(' M index.js\n M index.js\n');
    expect(await outcome(box, "super commit -m 'feat: move on'")).toBe(
      '0 web:skipped api:pushed core:pushed',
    );
    expect(await outcome(box, 'super link', withoutManagers(box))).toBe(
      '0 core:skipped api:linked web:linked',
    );
    expect(await outcome(box, 'super unlink')).toBe('0 core:skipped api:unlinked web:unlinked');
    expect(await box.out('super test')).toContain('api 1, core 1, drift 1.0.0');
    expect({ links: await linksOf(box), dirt: await dirt(box) }).toEqual({ links: {}, dirt: '' });
  });

  test('a repo with no lockfile and no .gitignore links a sibling that was never published', async () => {
    const app = {
      '.gitignore': '',
      'package.json': {
        name: 'app',
        packageManager: manager === 'pnpm' ? 'pnpm@10.34.9' : undefined,
        dependencies: { fresh: '^3.0.0' },
        scripts: { postinstall: 'node -p "require(\'fresh\')" > ../../installed' },
      },
    };
    const fresh = {
      'package.json': { name: 'fresh', version: '0.1.0' },
      'index.js': 'module.exports = 7;',
    };
    const box = await world(manager, { app, fresh });
    expect(await outcome(box, 'super install')).toBe('1 fresh:installed app:failed');
    expect(await outcome(box, 'super link')).toBe('0 fresh:skipped app:linked');
    expect({ installed: box.read('installed'), dirt: await dirt(box) }).toEqual({
      installed: '7\n',
      dirt: '',
    });
    expect(await outcome(box, 'super install')).toBe('0 fresh:installed app:installed');
    expect((await box.json('super unlink --json'))[1]).toMatchObject({
      status: 'failed',
      hint: expect.stringContaining('Its links are gone'),
    });
    expect({ links: await linksOf(box, 'app'), dirt: await dirt(box) }).toEqual({
      links: {},
      dirt: '',
    });
  });
});
