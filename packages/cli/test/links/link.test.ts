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
});
