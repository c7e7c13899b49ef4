import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { createServer, type IncomingMessage, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { listen } from './loopback';
import { CHECKOUT } from './paths';
import { publishDirectly } from './publish';
import { Box, type Files } from './sandbox';

/** Gives the status and the body or error to answer a request with, or undefined to pass it on. */
type Intercept = (request: IncomingMessage) => [status: number, body: string | object] | undefined;

export interface Registry {
  url: string;
  /** Makes npm and pnpm in a sandbox use this registry, and puts pnpm on its PATH. */
  serve(box: Box): Box;
  /** Puts a relay between a served sandbox and the registry, until the test ends. */
  relay(box: Box, intercept: Intercept): Promise<void>;
  /** What it has of a package. */
  listing(name: string): Promise<{ versions: string[]; tags: Record<string, string> }>;
  /** Publishes a package that holds exactly these files. */
  publish(files: Files): Promise<void>;
  /** Gives the lockfile that npm or pnpm writes for a project now. */
  lock(manager: string, files: Files): Promise<Files>;
  stop(): void;
}

/** Starts a real, empty registry on loopback. Tests can share one, so it needs `stop`. */
export async function startRegistry(): Promise<Registry> {
  const folder = mkdtempSync(join(tmpdir(), 'registry-'));
  const server = spawn(process.execPath, [join(__dirname, '..', 'bin', 'registry.js'), folder], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const url = String(await once(server.stdout, 'data')).trim();
  const serve = (box: Box): Box => {
    symlinkSync(join(CHECKOUT, 'node_modules/pnpm/bin/pnpm.cjs'), box.path('../bin/pnpm'));
    return pointAt(box, url);
  };
  const inProject = <Value>(files: Files, use: (box: Box) => Promise<Value>): Promise<Value> => {
    const box = serve(new Box()).write(files);
    return use(box).finally(() => box.dispose());
  };
  return {
    url,
    serve,
    async relay(box, intercept) {
      const relay = createServer((incoming, response) => {
        const [status, body] = intercept(incoming) ?? [];
        if (status) {
          incoming.resume();
          response.writeHead(status, {
            'content-type': 'application/json',
            ...(body === 'OTP' && { 'www-authenticate': 'OTP' }),
          });
          return void response.end(
            JSON.stringify(typeof body === 'string' ? { error: body } : body),
          );
        }
        const { method, headers } = incoming;
        incoming.pipe(
          request(new URL(incoming.url ?? '', url), { method, headers }, (answer) =>
            answer.pipe(response.writeHead(answer.statusCode ?? 500, answer.headers)),
          ),
        );
      });
      pointAt(box, `${await listen(relay)}/`);
    },
    async listing(name) {
      const data = (await (await fetch(url + name)).json()) as Record<
        string,
        Record<string, string>
      >;
      return { versions: Object.keys(data.versions ?? {}), tags: data['dist-tags'] ?? {} };
    },
    publish: (files) => publishDirectly(url, files),
    lock: (manager, files) =>
      inProject(files, async (box) => {
        const [flag, name] =
          manager === 'npm'
            ? ['--package-lock-only', 'package-lock.json']
            : ['--lockfile-only', 'pnpm-lock.yaml'];
        await box.out(`${manager} install --ignore-scripts ${flag}`);
        return { [name]: box.read(name) };
      }),
    stop() {
      server.kill();
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

function pointAt(box: Box, url: string): Box {
  const settings = [`registry=${url}`, `${url.slice('http:'.length)}:_authToken=any`];
  return box.write({
    '../home/.npmrc': [...settings, 'audit=false', 'fund=false', 'fetch-retries=0', ''].join('\n'),
  });
}
