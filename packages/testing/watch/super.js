#!/usr/bin/env node
// The `super` on a sandbox's PATH. It runs the built command in this same process, so that signals
// and the terminal work as usual, and writes down each promise that the command has broken.
const fs = require('node:fs');
const { join } = require('node:path');
const { findBrokenPromises } = require('./promises');
const { takeSnapshot } = require('./snapshot');

const SUPER = join(__dirname, '..', '..', 'cli', 'bin', 'super.js');
// The other commands run the user's own scripts, which may do anything.
const WATCHED = ['pull', 'push', 'commit', 'switch', 'lock', 'status', 'pr', 'diff', 'log', 'grep'];

const args = process.argv.slice(2);
const command = args.find(
  (arg, index) => !arg.startsWith('-') && !/^(-[cd]|--config|--dir)$/.test(args[index - 1]),
);
const top = process.env.WATCHED_FOLDER;
if (top && WATCHED.includes(command)) watch();
process.argv[1] = SUPER;
require(SUPER);

function watch() {
  const before = takeSnapshot(top);
  const printed = recordOutput();
  const check = () => {
    process.off('exit', check);
    const run = { program: SUPER, command, args, stdout: printed(1), stderr: printed(2) };
    let broken;
    try {
      broken = findBrokenPromises(run, before, takeSnapshot(top));
    } catch (error) {
      broken = [`the check itself failed: ${error.stack}`];
    }
    for (const text of broken)
      fs.appendFileSync(join(top, 'broken-promises'), `super ${args.join(' ')}: ${text}\n`);
  };
  process.on('exit', check);
  // After Ctrl-C the command ends by raising the signal again, and no "exit" event comes.
  const { kill } = process;
  process.kill = (pid, signal) => {
    if (pid === process.pid && /^SIG(INT|TERM|HUP)$/.test(signal)) check();
    return kill.call(process, pid, signal);
  };
}

function recordOutput() {
  const chunks = { 1: [], 2: [] };
  const { write, writeSync } = fs;
  fs.writeSync = (fd, data, ...rest) => {
    const written = writeSync(fd, data, ...rest);
    chunks[fd]?.push(Buffer.from(data).subarray(0, written));
    return written;
  };
  fs.write = (fd, data, offset, ...rest) => {
    if (offset === 0) chunks[fd]?.push(Buffer.from(data));
    return write(fd, data, offset, ...rest);
  };
  return (fd) =>
    require('node:util').stripVTControlCharacters(Buffer.concat(chunks[fd]).toString());
}
