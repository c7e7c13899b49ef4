import { spawn } from 'node:child_process';
import {
  closeSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { until } from '@super-repo/testing';
import { onTestFinished } from 'vitest';
import { DRIVE, WINE_ENV } from './place';

export const RUNE = ['node', 'C:\\node\\node_modules\\@super-repo\\cli\\bin\\rune.js'];
export const NPM = ['node', 'C:\\node\\node_modules\\npm\\bin\\npm-cli.js'];
/** Runs a command line as it would be typed at cmd.exe's prompt. */
export const typed = (...words) => ['cmd', '/c', ...words];

/** A project on drive C:, in a folder with a space in its name. */
export function windows(files) {
  const top = mkdtempSync(join(DRIVE, 'my tests '));
  const dir = join(top, 'app');
  const children = [];
  onTestFinished(() => {
    for (const child of children) child.removeAllListeners('exit').kill('SIGKILL');
    rmSync(top, { recursive: true, force: true });
  });
  const write = (more) => {
    for (const [name, data] of Object.entries(more)) {
      mkdirSync(dirname(join(dir, name)), { recursive: true });
      const isData = typeof data === 'object' && !Buffer.isBuffer(data);
      writeFileSync(join(dir, name), isData ? JSON.stringify(data) : data);
    }
  };
  /** Node cannot use Wine's pipes, so the output goes to files. */
  const start = (argv, env = {}) => {
    const paths = ['out', 'err'].map((name) => join(top, `${name}${children.length}`));
    const fds = paths.map((path) => openSync(path, 'a'));
    const child = spawn('wine', argv, {
      cwd: dir,
      env: { ...WINE_ENV, ...env },
      stdio: ['ignore', ...fds],
    });
    children.push(child);
    fds.forEach(closeSync);
    const texts = () => paths.map((path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n'));
    return {
      done: new Promise((resolve) =>
        child.on('exit', (code) => resolve({ code, stdout: texts()[0], stderr: texts()[1] })),
      ),
      waitFor: (pattern) =>
        until(
          () => pattern.test(texts().join('')),
          () => `${pattern} in:\n${texts().join('')}`,
        ),
    };
  };
  write(files);
  return { dir, write, start, run: (argv, env) => start(argv, env).done };
}
