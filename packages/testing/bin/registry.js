#!/usr/bin/env node
// registry.js FOLDER
// Starts verdaccio on a free loopback port, with its storage in FOLDER, and prints its URL. It
// knows no other registry, takes any token, and ends when its input closes.
const { join } = require('node:path');
const { runServer } = require('verdaccio');

const [folder] = process.argv.slice(2);
const configPath = join(folder, 'config.yaml');

process.stdin.on('end', () => process.exit()).resume();
runServer({
  configPath,
  self_path: configPath,
  storage: join(folder, 'storage'),
  uplinks: {},
  packages: { '**': { access: '$all', publish: '$all' } },
  web: { enable: false },
  log: { type: 'stdout', level: 'fatal' },
}).then((server) =>
  server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`)),
);
