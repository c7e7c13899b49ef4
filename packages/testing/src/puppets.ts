import { createServer, type Server } from 'node:net';
import { createInterface } from 'node:readline';
import { until } from './wait';

/** A running `puppet NAME` command, which does only what the test tells it. */
export interface Puppet {
  pid: number;
  /** The signals that it has got. It dies of none, unless it was started as `puppet NAME mortal`. */
  signals: string[];
  print(text: string): void;
  exit(code?: number): Promise<void>;
  gone: Promise<void>;
}

/** Lets tests assert order without sleeping: each puppet connects back and waits for orders. */
export class Puppets {
  /** The name of each puppet that has started, in order. */
  readonly started: string[] = [];
  private readonly unclaimed = new Map<string, Puppet[]>();
  private readonly all: Puppet[] = [];
  private readonly server: Server;

  constructor(socketPath: string) {
    this.server = createServer((socket) => {
      const gone = new Promise<void>((resolve) => socket.on('close', () => resolve()));
      const send = (order: object): void => void socket.write(`${JSON.stringify(order)}\n`);
      const signals: string[] = [];
      socket.on('error', () => {});
      createInterface({ input: socket })
        .on('error', () => {})
        .on('line', (line) => {
          const { name, pid, signal } = JSON.parse(line) as {
            name: string;
            pid: number;
            signal?: string;
          };
          if (signal) return void signals.push(signal);
          const exit = (code = 0): Promise<void> => {
            send({ code });
            return gone;
          };
          const puppet = { pid, signals, gone, exit, print: (text: string) => send({ text }) };
          this.all.push(puppet);
          this.started.push(name);
          this.unclaimed.set(name, [...(this.unclaimed.get(name) ?? []), puppet]);
        });
    }).listen(socketPath);
  }

  /** The next puppet of that name, once it has started. */
  next(name: string): Promise<Puppet> {
    return until(
      () => this.unclaimed.get(name)?.shift(),
      () => `puppet ${name}; started: ${this.started}`,
    );
  }

  close(): void {
    for (const puppet of this.all) void puppet.exit(1);
    this.server.close();
  }
}
