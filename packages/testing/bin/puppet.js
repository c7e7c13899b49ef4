#!/usr/bin/env node
// The child side of src/puppets.ts.
const [name, mortal] = process.argv.slice(2);
const socket = require('node:net').connect(process.env.PUPPET_SOCKET);
const send = (message) => socket.write(`${JSON.stringify(message)}\n`);

if (!mortal)
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => send({ signal }));
send({ name, pid: process.pid });
socket.on('close', () => process.exit(99));
require('node:readline')
  .createInterface({ input: socket })
  .on('line', (line) => {
    const { text, code } = JSON.parse(line);
    if (text === undefined) process.exit(code);
    require('node:fs').writeSync(1, text);
  });
