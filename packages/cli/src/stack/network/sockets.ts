import { mkdtempSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDirectory } from '@super-repo/core/files';
import { Job } from '@super-repo/core/process';

export interface Socket {
  /** The options that make ssh use this socket, or create it. */
  options: string;
  isOpen(): boolean;
}

// This shell waits until its input closes, which also happens if we are killed. It renames the
// folder first, so that an ssh that is still connecting cannot put a new socket there.
const CLOSER = `trap '' INT TERM HUP; read line
mv "$1" "$1.end" || exit
for socket in "$1.end"/*; do "$2" -F /dev/null -S "$socket" -O exit host & done
wait; rm -rf "$1.end"`;

/** A private folder for ssh's sockets. Its connections are closed however this process ends. */
export class SocketFolder {
  private sockets = 0;

  private constructor(
    private readonly path: string,
    private readonly closer: Job,
  ) {}

  /** `ssh` is the program that closes the connections. Gives undefined if no folder can be made. */
  static create(ssh: string): SocketFolder | undefined {
    // A socket's whole path must fit in about 100 bytes, and ssh gives some characters a meaning.
    const parent = /^\/[\w./-]{0,24}$/.test(tmpdir()) ? tmpdir() : '/tmp';
    try {
      const path = mkdtempSync(join(parent, 'super-ssh-'));
      const closer = new Job(['/bin/sh', '-c', CLOSER, 'sh', path, ssh], {
        cwd: '/',
        env: process.env,
        stdio: ['pipe', 'ignore', 'ignore'],
        foreground: false,
      });
      return new SocketFolder(path, closer);
    } catch {
      return undefined;
    }
  }

  newSocket(): Socket {
    const prefix = `${++this.sockets}-`;
    // The name holds the user, host and port, because git passes these options on to the commands
    // for submodules and LFS, which may go to another host.
    const path = join(this.path, `${prefix}%r@%n:%p`);
    return {
      options: `-o ControlMaster=auto -o ControlPersist=60 -o ControlPath=${path}`,
      isOpen: () =>
        isDirectory(this.path) && readdirSync(this.path).some((name) => name.startsWith(prefix)),
    };
  }

  async close(): Promise<void> {
    this.closer.child?.stdin?.on('error', () => {}).end();
    await this.closer.exited;
  }
}
