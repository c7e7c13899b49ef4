import { realpathSync } from 'node:fs';

import { dirname, extname, isAbsolute, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { isFile, isRecord, readJson, readText } from '../files';
import { isInstalled, startTracking } from './required';
import { packageLoader, transpile } from './transpile';

type Exports = Record<string, unknown>;
/** A module's name -> how to load it. */
export type Modules = Map<string, () => Promise<object>>;

/** `node:module` is loaded only when needed, because it also loads Node's ES module loader. */
const nodeModule = (): typeof import('node:module') => process.getBuiltinModule('node:module');

const provided: Modules = new Map();
const SOURCE_EXTENSIONS = ['.ts', '.mts', '.cts', '.tsx', '.js', '.mjs', '.cjs'];
const PARAMETERS = 'exports, require, module, __filename, __dirname, jitiImport, jitiESMResolve';

/**
 * Makes a config's imports of `name` resolve to the running copy of the tool, so that the config
 * loads even when the tool is only installed globally.
 */
export function provideModule(name: string, load: () => Promise<object>): void {
  provided.set(name, load);
}

let followsLinks = false;

/**
 * Treats the packages of a workspace that a config imports as parts of the config. Node cannot load
 * an ES module twice, so call this first in a process that will load the config again.
 */
export function followLinkedPackages(): void {
  followsLinks = true;
}

/** Builds a module that serves the `common` exports directly, and loads `whole` for any other. */
export function withFallback(common: Exports, whole: () => Exports): object {
  // `await` reads `then`, and transpiled imports read `__esModule` and `default`. None of these
  // reads should load the whole module.
  const known: Exports = { ...common, __esModule: true };
  const isProbe = (name: string | symbol): boolean =>
    typeof name === 'symbol' || name === 'then' || name === 'default';
  return new Proxy(
    {},
    {
      get: (_, name) =>
        isProbe(name) ? undefined : (known[name as string] ?? whole()[name as string]),
      has: (_, name) => !isProbe(name) && (name in known || name in whole()),
      ownKeys: () => Object.keys(whole()),
      getOwnPropertyDescriptor: (_, name) =>
        Object.hasOwn(whole(), name)
          ? { value: whole()[name as string], enumerable: true, configurable: true }
          : undefined,
    },
  );
}

/**
 * Evaluates a config file afresh and gives its default export. Only transpiled code is cached, so
 * a config that reads the environment or other files is never stale.
 * `files` collects every source file that was read.
 */
export async function importFile(
  path: string,
  files: Set<string> = new Set(),
  standIns: Modules = new Map(),
): Promise<unknown> {
  const exports = await importModule(path, files, standIns);
  return isRecord(exports) && exports.__esModule ? exports.default : exports;
}

/** Like `importFile`, but gives all the exports. `standIns` answer the file's imports of them. */
export function importModule(
  path: string,
  files: Set<string>,
  standIns: Modules,
): Promise<unknown> {
  if (isJson(path)) return readJson(path, { lenient: true });
  return new Importer(files, new Map([...provided, ...standIns])).evaluate(path);
}

/** Whether a name in an import or in `extends` is a path, and not a package. */
export function isPath(name: string): boolean {
  return name.startsWith('.') || isAbsolute(name);
}

function isJson(path: string): boolean {
  return extname(path).toLowerCase() === '.json';
}

class Importer {
  private readonly modules = new Map<string, { exports: unknown }>();
  private readonly ours: Exports = {};

  constructor(
    private readonly files: Set<string>,
    private readonly provided: Modules,
  ) {}

  async evaluate(link: string): Promise<unknown> {
    const path = realpathSync.native(link);
    const known = this.modules.get(path);
    if (known) return known.exports;
    const module = { exports: {} };
    this.modules.set(path, module);
    this.files.add(path).add(link);
    const source = readText(path);
    // `require` is synchronous, so first load each of our modules that the file mentions.
    for (const [name, load] of this.provided) {
      if (source.includes(`${name}'`) || source.includes(`${name}"`))
        this.ours[name] ??= await load();
    }
    const code = transpile(path, source);
    const body = `return async function (${PARAMETERS}) {${code}\n}`;
    const run = compileFunction(body, [], { filename: path })() as (
      ...args: unknown[]
    ) => Promise<void>;
    const importFrom = (name: string): Promise<unknown> => this.importFrom(path, name);
    const resolveFrom = (name: string): string => packageLoader(path, this.ours).esmResolve(name);
    const { exports } = module;
    // A `require` that the file makes for itself does not pass through ours.
    const track = source.includes('createRequire') ? startTracking(this.files) : undefined;
    await run
      .call(
        exports,
        exports,
        code.includes('require') ? this.requireFrom(path) : undefined,
        module,
        path,
        dirname(path),
        importFrom,
        resolveFrom,
      )
      .finally(track);
    return module.exports;
  }

  private async importFrom(parent: string, name: string): Promise<unknown> {
    const load = this.provided.get(name);
    if (load) return load();
    if (!name.startsWith('.') && nodeModule().isBuiltin(name))
      return process.getBuiltinModule(name);
    const local = isPath(name)
      ? findSource(resolve(dirname(parent), name))
      : linkedSource(parent, name);
    if (local && isJson(local)) {
      this.files.add(local);
      return readJson(local);
    }
    if (local) return this.evaluate(local);
    // The import will fail. Whoever watches the config should see the file appear.
    if (name.startsWith('.')) this.files.add(resolve(dirname(parent), name));
    for (const [ourName, loadOurs] of this.provided) this.ours[ourName] ??= await loadOurs();
    return this.loaderFor(parent, name).import(name).finally(startTracking(this.files));
  }

  private requireFrom(parent: string): NodeJS.Require {
    const require = (name: string): unknown => {
      if (Object.hasOwn(this.ours, name)) return this.ours[name];
      if (nodeModule().isBuiltin(name)) return process.getBuiltinModule(name);
      const track = startTracking(this.files);
      try {
        return this.loaderFor(parent, name)(name);
      } finally {
        track();
      }
    };
    return Object.assign(require, nodeModule().createRequire(parent));
  }

  /** Node gets the first try at an installed package. Transpiling one is slow, and can break it. */
  private loaderFor(parent: string, name: string): ReturnType<typeof packageLoader> {
    return packageLoader(parent, this.ours, isInstalledPackage(parent, name));
  }
}

function isInstalledPackage(parent: string, name: string): boolean {
  try {
    return !name.startsWith('.') && isInstalled(nodeModule().createRequire(parent).resolve(name));
  } catch {
    return false;
  }
}

/** The file behind an import such as `shared` or `#env`, if it is not in an installed package. */
function linkedSource(parent: string, name: string): string | undefined {
  const url = followsLinks ? packageLoader(parent, {}).esmResolve(name, { try: true }) : undefined;
  if (!url?.startsWith('file:')) return undefined;
  const path = realpathSync.native(process.getBuiltinModule('node:url').fileURLToPath(url));
  // CommonJS needs no help: it is tracked as it is required.
  return !isInstalled(path) && /^\s*(export|import)[\s{*]/m.test(readText(path, true))
    ? path
    : undefined;
}

/** Resolves as TypeScript does: the extension may be left out, or be `.js` for a `.ts` file. */
export function findSource(path: string): string | undefined {
  if (/\.([cm]?[jt]s|tsx|json)$/i.test(path) && isFile(path)) return path;
  return [
    path.replace(/\.([cm]?)js$/, '.$1ts'),
    ...[...SOURCE_EXTENSIONS, '.json'].map((extension) => path + extension),
    ...SOURCE_EXTENSIONS.map((extension) => resolve(path, `index${extension}`)),
  ].find((candidate) => candidate !== path && isFile(candidate));
}
