import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { hook, outcome } from '../stack';

/** Repos behind an ssh stand-in, which runs `gate` and then serves a local folder. */
function behindSsh(count, gate) {
  const box = sandbox({
    '../bin/fake-ssh': hook(`cd "$HOME"; echo "$1" >> calls\n${gate}\nsh -c "$2"`),
  });
  const remote = box.remote('r');
  Object.assign(box.env, { GIT_SSH_COMMAND: 'fake-ssh', GIT_SSH_VARIANT: 'simple' });
  const repos = Array.from({ length: count }, (_, n) => ({ name: `r${n}`, url: `host:${remote}` }));
  return box.write({ 'super.config.json': { repos: [...repos, { name: 'open', url: remote }] } });
}

test('30 repos get through a host that drops connections past 4', async () => {
  const gate = `for n in 1 2 3 4 none; do mkdir slot$n 2>/dev/null && break; done
    trap "rmdir slot$n" EXIT
    [ $n = none ] || [ ! -d slot$n ] && { echo 'kex_exchange_identification: Connection closed by remote host' >&2; exit 255; }`;
  const box = behindSsh(30, gate);
  expect((await outcome(box, 'super pull')).replace(/ \w+:cloned/g, '')).toBe('0');
});

test.each(['es', 'de'])(
  'a dropped connection is tried again when git speaks "%s"',
  async (language) => {
    const box = behindSsh(1, 'mkdir dropped 2>/dev/null && exit 255');
    expect(await outcome(box, 'super pull', { env: { LANGUAGE: language } })).toBe(
      '0 r0:cloned open:cloned',
    );
  },
);

const LOGIN = `{ mkdir asking && printf 'Password: ' && read word && rmdir asking; } 2>/dev/null </dev/tty >/dev/tty`;
const GATE = `(${LOGIN}) 2>/dev/null || { echo 'Permission denied (publickey,password).' >&2; exit 255; }`;

test('without a terminal, a login fails at once and is not tried again', async () => {
  const box = behindSsh(3, GATE);
  expect(await outcome(box, 'super pull')).toBe('1 r0:failed r1:failed r2:failed open:cloned');
  expect(box.read('../home/calls')).toBe('host\n'.repeat(3));
});

test('on a terminal, logins are asked for one at a time', async () => {
  const run = await behindSsh(3, GATE).terminal('super pull');
  for (let asked = 0; asked < 3; asked++) {
    await run.waitFor('Password: ');
    run.type('word\r');
  }
  expect((await run.done).code).toBe(0);
});

test('progress is live on a terminal, and a second writer is refused meanwhile', async () => {
  const box = behindSsh(1, 'puppet ssh </dev/null');
  const { puppets } = box;
  const run = await box.terminal('super pull');
  await run.waitFor('1/2  r0: cloning');
  expect(await box.run('super push')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('"super pull" is changing this stack'),
  });
  await (await puppets.next('ssh')).exit();
  expect((await run.done).code).toBe(0);
});
