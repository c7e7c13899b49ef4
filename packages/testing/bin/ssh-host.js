#!/usr/bin/env node
// ssh-host.js FOLDER ROUND_TRIP_MS [SSHD_OPTION...]
// Starts a real sshd on loopback, behind a relay that delays every packet, and prints "ready".
// FOLDER/config then names it as the hosts `one` and `two`, each with a key of its own, and
// FOLDER/log is sshd's log. It ends when its input closes.
const { execFileSync, spawn } = require('node:child_process');
const { mkdirSync, readFileSync, writeFileSync } = require('node:fs');
const net = require('node:net');
const { join } = require('node:path');

const [folder, roundTrip, ...options] = process.argv.slice(2);
const at = (name) => join(folder, name);
const listen = (server) =>
  new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(server.address().port)));

async function startSshd() {
  const finder = net.createServer();
  const port = await listen(finder);
  await new Promise((resolve) => finder.close(resolve));
  // A home of its own keeps the user's shell start-up files out of each session.
  const settings = [
    ...options,
    `Port=${port}`,
    'ListenAddress=127.0.0.1',
    `HostKey=${at('host')}`,
    `AuthorizedKeysFile=${at('keys')}`,
    `SetEnv=HOME=${folder}`,
    'PidFile=none',
    'StrictModes=no',
    'LogLevel=VERBOSE',
    'PasswordAuthentication=no',
    'KbdInteractiveAuthentication=no',
  ];
  if (process.getuid() === 0) mkdirSync('/run/sshd', { recursive: true });
  writeFileSync(at('log'), '');
  const sshd = spawn(
    '/usr/sbin/sshd',
    ['-D', '-f', '/dev/null', '-E', at('log'), ...settings.flatMap((each) => ['-o', each])],
    { stdio: 'ignore' },
  );
  process.on('exit', () => sshd.kill());
  while (!readFileSync(at('log'), 'utf8').includes('Server listening')) {
    if (sshd.exitCode !== null) throw new Error(`sshd failed: ${readFileSync(at('log'), 'utf8')}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  return port;
}

function forward(from, to) {
  const later = (action) => setTimeout(action, roundTrip / 2);
  from.on('data', (data) => later(() => to.write(data)));
  from.on('close', () => later(() => to.end()));
  from.on('error', () => {});
}

async function main() {
  mkdirSync(folder, { recursive: true });
  for (const key of ['host', 'one', 'two'])
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-C', key, '-f', at(key)]);
  const keys = ['one', 'two'].map((key) => readFileSync(at(`${key}.pub`), 'utf8'));
  writeFileSync(at('keys'), keys.join(''));
  const port = await startSshd();
  const relay = net.createServer({ noDelay: true }, (client) => {
    const server = net.connect({ port, host: '127.0.0.1', noDelay: true });
    forward(client, server);
    forward(server, client);
  });
  const relayPort = await listen(relay);
  writeFileSync(at('known'), `[127.0.0.1]:${relayPort} ${readFileSync(at('host.pub'), 'utf8')}`);
  const common = [
    'HostName 127.0.0.1',
    `Port ${relayPort}`,
    `UserKnownHostsFile ${at('known')}`,
    'IdentitiesOnly yes',
  ];
  writeFileSync(
    at('config'),
    `Host one\nIdentityFile ${at('one')}\nHost two\nIdentityFile ${at('two')}\nHost *\n${common.join('\n')}\n`,
  );
  console.log('ready');
}

process.stdin.on('end', () => process.exit()).resume();
main();
