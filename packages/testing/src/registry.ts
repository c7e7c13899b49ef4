import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CHECKOUT } from './paths';
import { Box, type Files } from './sandbox';

export interface Registry {
  url: string;
  /** Makes npm and pnpm in a sandbox use this registry, and puts pnpm on its PATH. */
  serve(box: Box): Box;
  /** Publishes a package, given as its files. */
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
    const settings = [`registry=${url}`, `${url.slice('http:'.length)}:_authToken=any`];
    return box.write({
      '../home/.npmrc': [...settings, 'audit=false', 'fund=false', 'fetch-retries=0', ''].join(
        '\n',
      ),
    });
  };
  const inProject = <Value>(files: Files, use: (box: Box) => Promise<Value>): Promise<Value> => {
    const box = serve(new Box()).write(files);
    return use(box).finally(() => box.dispose());
  };
  return {
    url,
    serve,
    publish: (files) =>
      inProject(files, async (box) => void (await box.out('npm publish --ignore-scripts'))),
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
