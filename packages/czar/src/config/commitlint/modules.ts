import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { importModule, isPath, type Modules, resolveBase } from '@super-repo/core/config';
import { systemCodeOf } from '@super-repo/core/errors';
import { isFile, isRecord } from '@super-repo/core/files';
import { isCode, readData } from './data';
import { CONSTANTS, PRESETS } from './presets';

/** In `extends`, `acme` means `commitlint-config-acme`, and `@acme` `@acme/commitlint-config`. */
export function presetName(name: string): string {
  if (name.startsWith('@')) return name.includes('/') ? name : `${name}/commitlint-config`;
  return isPath(name) || name.startsWith('commitlint-config-') ? name : `commitlint-config-${name}`;
}

/** In `plugins`, `x` means `commitlint-plugin-x`, and `@acme/x` `@acme/commitlint-plugin-x`. */
export function pluginName(name: string): string {
  const [, scope = '', rest = ''] = /^(?:(@[^/]+)\/?)?(.*)$/s.exec(name) ?? [];
  if (isPath(name) || /^commitlint-plugin(-|$)/.test(rest)) return name;
  return `${scope && `${scope}/`}commitlint-plugin${rest && `-${rest}`}`;
}

/** The file behind a path or a package's name, seen from the file `from`. */
export function findModule(name: string, from: string): string | undefined {
  const parent = realpathSync.native(from);
  const local = resolve(dirname(from), name);
  if (isPath(name) && isFile(local)) return local;
  try {
    return process.getBuiltinModule('node:module').createRequire(parent).resolve(name);
  } catch (error) {
    // The slower search also finds TypeScript, and packages that can only be imported.
    const isAbsent = systemCodeOf(error) === 'MODULE_NOT_FOUND' && !isPath(name);
    return isAbsent ? undefined : resolveBase(name, parent);
  }
}

/** Evaluates the files of one config, each once. */
export class ModuleReader {
  /** Every source file that was read, to name the place of an error. */
  readonly files = new Set<string>();
  private readonly known = new Map<string, Promise<unknown>>();

  /** A file's default export, or all its exports if it has none. */
  read(path: string, withPresets = true): Promise<unknown> {
    return this.once(path, async () => {
      if (!isCode(path)) return readData(path);
      const exports = await importModule(path, this.files, this.standIns(path, withPresets));
      return isRecord(exports) && exports.__esModule ? (exports.default ?? exports) : exports;
    });
  }

  /** One of commitlint's own presets: the project's copy, or else ours. Undefined for others. */
  readPreset(name: string, from: string): { path: string; value: Promise<unknown> } | undefined {
    const make = PRESETS[name] ?? CONSTANTS[name];
    if (!make || !name.startsWith('@')) return undefined;
    const path = name in PRESETS ? findModule(name, from) : undefined;
    return path
      ? { path, value: this.read(path, false) }
      : { path: from, value: this.once(name, async () => make()) };
  }

  private standIns(from: string, withPresets: boolean): Modules {
    const load = (name: string) => async (): Promise<object> => {
      const value = (await this.readPreset(name, from)?.value) as object;
      return { ...value, default: value, __esModule: true };
    };
    const names = Object.keys({ ...CONSTANTS, ...(withPresets && PRESETS) });
    return new Map(names.map((name) => [name, load(name)]));
  }

  private once(key: string, make: () => Promise<unknown>): Promise<unknown> {
    const value = this.known.get(key) ?? make();
    this.known.set(key, value);
    return value;
  }
}
