import { readdirSync } from 'node:fs';
import { lacksSshd, sandbox, sshHost, until } from '@super-repo/testing';
import { describe, expect, test } from 'vitest';
import { hook, outcome } from '../stack';

/** A stack on a real sshd, with a repo for each of `hosts`. Sockets would go into ../tmp. */
async function served(hosts, { config = {}, sshd = [] } = {}) {
  const box = sandbox({ '../tmp/.keep': '' });
  const host = await sshHost(box, ...sshd);
  const remote = box.remote('r');
  const repos = hosts.map((name, n) => ({ name: `r${n}`, url: `${name}:${remote}` }));
  box.env.TMPDIR = box.path('../tmp');
  box.write({ 'super.config.json': { repos, ...config } });
  /** How many connections a command that must succeed opens. */
  const connections = async (command) => {
    const before = host.logins();
    expect(await box.run(command)).toMatchObject({ code: 0, stderr: '' });
    return host.logins() - before;
  };
  return { box, host, connections };
}

const many = (count, host = 'one') => Array(count).fill(host);
const socketFolders = (box) =>
  box.out('find ../tmp -maxdepth 1 -name "super-ssh-*" -printf "%m\\n"');

describe.skipIf(lacksSshd)('ssh connections', () => {
  test('are shared by clone, pull, push and status --fetch, within the sessions that sshd allows', async () => {
    const { box, host, connections } = await served(many(30));
    expect(await connections('super pull')).toBeLessThanOrEqual(3);
    expect(await connections('super pull')).toBeLessThanOrEqual(3);
    expect(await connections('super status --fetch')).toBeLessThanOrEqual(3);
    await box.out(
      `super exec --filter 'r1*' -- 'git switch -qc $SUPER_REPO; git commit -qm x --allow-empty'`,
    );
    expect(await connections('super push')).toBeLessThanOrEqual(2);
    expect(box.read('../ssh/log')).not.toContain('no more sessions');
    expect(await socketFolders(box)).toBe('');
    await until(() => host.open() === 0);
  });

  test('are not shared between two aliases of a host, or two keys for one alias', async () => {
    const { box, host, connections } = await served([...many(3), ...many(2, 'two')]);
    const sessionsByKey = (from) => countEach(host.keysOfSessions().slice(from));
    expect(await connections('super pull')).toBe(2);
    expect(sessionsByKey(0)).toEqual([2, 3]);
    const command = box.env.GIT_SSH_COMMAND;
    delete box.env.GIT_SSH_COMMAND;
    box.git('.', 'config', '--global', 'core.sshCommand', command);
    box.git('.super/r0', 'config', 'core.sshCommand', `${command} -i ${box.path('../ssh/two')}`);
    expect(await connections('super pull --filter r0,r1,r2')).toBe(2);
    expect(sessionsByKey(5)).toEqual([1, 2]);
  });

  test.each([
    { when: 'the config turns it off', config: { ssh: { share: false } }, setUp: () => {} },
    {
      when: 'the user has a ControlPath',
      setUp: (box) => box.out('echo "ControlPath $PWD/%n" >> ../ssh/config'),
    },
    {
      when: 'the user has ControlPath none',
      setUp: (box) => box.out('echo "ControlPath none" >> ../ssh/config'),
    },
    {
      when: 'the command is not OpenSSH',
      setUp: (box) => {
        box.write({
          '../other/ssh': hook(
            `case " $* " in *Control*|*" -G "*) exit 2;; esac; exec ${box.env.GIT_SSH_COMMAND} "$@"`,
          ),
        });
        box.env.GIT_SSH_COMMAND = box.path('../other/ssh');
      },
    },
  ])('are left alone when $when', async ({ config, setUp }) => {
    const { box, connections } = await served(many(4), { config });
    await setUp(box);
    expect(await connections('super pull')).toBe(4);
  });

  test('fall back without a word when the server allows one session', async () => {
    const { box, connections } = await served(many(12), { sshd: ['MaxSessions=1'] });
    expect(await connections('super pull')).toBeGreaterThan(3);
    expect((await outcome(box, 'super pull')).replace(/ \w+:up-to-date/g, '')).toBe('0');
  });

  test('fall back without a word when the socket cannot be made', async () => {
    const { box, connections } = await served(many(3, `one${'-long'.repeat(20)}`));
    await box.out('echo "IdentityFile $PWD/../ssh/one" >> ../ssh/config');
    expect(await connections('super pull')).toBeGreaterThanOrEqual(3);
  });

  test('ask for a passphrase once', async () => {
    const { box } = await served(many(12));
    await box.out('ssh-keygen -q -p -N secret -f ../ssh/one');
    const run = await box.terminal('super pull');
    await run.waitFor('passphrase');
    run.type('secret\r');
    expect(await run.done).toMatchObject({ code: 0 });
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGKILL'])(
    'are private, and closed after %s',
    async (signal) => {
      const { box, host } = await served(many(1));
      box
        .write({ '../hooks/post-checkout': hook('exec puppet clone mortal') })
        .git('.', 'config', '--global', 'core.hooksPath', box.path('../hooks'));
      const { puppets } = box;
      const run = box.start('super pull');
      await puppets.next('clone');
      expect({ modes: await socketFolders(box), open: host.open() }).toEqual({
        modes: '700\n',
        open: 1,
      });
      run.kill(signal);
      await until(() => host.open() === 0);
      await until(
        () => !readdirSync(box.path('../tmp')).some((name) => name.startsWith('super-ssh-')),
      );
    },
  );
});

function countEach(items) {
  return [...new Set(items)].map((item) => items.filter((other) => other === item).length).sort();
}
