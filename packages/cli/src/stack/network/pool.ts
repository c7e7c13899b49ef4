import { Slots } from '@super-repo/core/scheduler';
import type { Socket, SocketFolder } from './sockets';

const CONNECTIONS = 3;
/** sshd allows 10 by default. The spare ones cover sessions that it has not finished closing. */
const SESSIONS_PER_CONNECTION = 8;

interface Connection {
  socket: Socket;
  sessions: Slots;
  /** How many calls are using it or waiting for it. */
  load: number;
  /** Set once a call has begun to open it. Gives false if that failed. */
  opened?: Promise<boolean>;
}

/** The shared connections of one login on one host. The first call on each connection opens it. */
export class Pool {
  private readonly first: Connection;
  private others: Connection[];
  private isGivenUp = false;

  constructor(folder: SocketFolder) {
    const connection = (): Connection => ({
      socket: folder.newSocket(),
      sessions: new Slots(SESSIONS_PER_CONNECTION),
      load: 0,
    });
    this.first = connection();
    this.others = Array.from({ length: CONNECTIONS - 1 }, connection);
  }

  /**
   * Calls `run` with the options to give ssh. Gives undefined, without calling, if it cannot share.
   */
  async use<Value>(run: (options: string) => Promise<Value>): Promise<Value | undefined> {
    if (this.first.opened && !(await this.first.opened)) return undefined;
    const connection = this.others.reduce(
      (best, other) =>
        best.load >= SESSIONS_PER_CONNECTION && other.load < best.load ? other : best,
      this.first,
    );
    connection.load++;
    const { socket, sessions } = connection;
    return sessions
      .use(async () => {
        if (this.isGivenUp) return undefined;
        if (connection.opened) return (await connection.opened) ? run(socket.options) : undefined;
        const running = run(socket.options);
        connection.opened = appears(socket, running);
        return running;
      })
      .finally(() => connection.load--);
  }

  /** Call when opening a connection takes a login, so that the user is asked only once. */
  keepToOneConnection(): void {
    this.others = [];
  }

  giveUp(): void {
    this.isGivenUp = true;
  }
}

/** Waits until the socket is there, or until the call that should create it has ended. */
async function appears(socket: Socket, running: Promise<unknown>): Promise<boolean> {
  let hasEnded = false;
  const end = (): void => {
    hasEnded = true;
  };
  running.then(end, end);
  while (!hasEnded && !socket.isOpen()) await new Promise((resolve) => setTimeout(resolve, 10));
  return socket.isOpen();
}
