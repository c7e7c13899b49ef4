import { basename } from 'node:path';
import { describeLoadFailure, isPath } from '@super-repo/core/config';
import { LIMITS } from '@super-repo/core/errors';
import { displayPath, isRecord } from '@super-repo/core/files';
import type { PluginRule } from '../../rules/types';
import { CzarConfigError, type CzarLayer, type LayerConfig } from '../layer';
import { configIn } from './data';
import { findModule, ModuleReader, pluginName, presetName } from './modules';
import { PARSER_PRESETS } from './presets';
import { looksLikeCzar } from './recognise';
import { type CommitlintConfig, isPlugin, shapeProblems } from './shape';

/** A config to be read. A preset that czar supplies has the path of the file that extends it. */
interface Source {
  path: string;
  preset?: string | undefined;
  value: Promise<unknown>;
}

/** Reads a commitlint config and all that it extends, lowest priority first. Use it once. */
export class CommitlintReader {
  private readonly modules = new ModuleReader();
  private readonly layers: CzarLayer[] = [];
  private readonly problems: string[] = [];

  readFile(path: string): Promise<CzarLayer[]> {
    return this.readAll({ path, value: this.modules.read(path) });
  }

  /** Undefined if `name` cannot be found, or turns out to be a czar config after all. */
  async readUnlessCzar(name: string, from: string): Promise<CzarLayer[] | undefined> {
    const source = this.find(name, from);
    const value = await source?.value.catch(() => undefined);
    if (!source || looksLikeCzar(value)) return undefined;
    const isOurField =
      basename(source.path) === 'package.json' && !source.preset && isRecord(value);
    // A `czar` field may extend the `commitlint` field beside it.
    const isOurs =
      isOurField && (!value.commitlint || (value.czar && (name === from || source.path !== from)));
    return isOurs ? undefined : this.readAll(source);
  }

  private async readAll(source: Source): Promise<CzarLayer[]> {
    await this.visit(source, []);
    if (this.problems.length > 0) throw new CzarConfigError(this.problems);
    return this.layers;
  }

  private find(name: string, from: string): Source | undefined {
    const preset = isPath(name) ? undefined : name;
    const known = this.modules.readPreset(name, from);
    if (known) return { ...known, preset };
    const path = findModule(name, from);
    return path ? { path, preset, value: this.modules.read(path) } : undefined;
  }

  // Unlike czar, commitlint applies a base again each time that it is extended.
  private async visit({ path, preset, value }: Source, chain: readonly string[]): Promise<void> {
    const label = preset ?? displayPath(path);
    const complain = (problem: string): undefined =>
      void this.problems.push(`${label}: ${problem}.`);
    const route = [...chain, label];
    try {
      const exported = preset ? await value : configIn(path, await value);
      if (chain.length > LIMITS.extendsDepth || (!preset && chain.includes(label)))
        return complain(
          `"extends" goes in a cycle, or too deep: ${route.join(' -> ')}. Remove one link`,
        );
      const config = (
        typeof exported === 'function' ? await exported() : exported
      ) as CommitlintConfig;
      const wrong = shapeProblems(config);
      if (wrong.length > 0) return wrong.forEach(complain);
      for (const name of [config.extends ?? []].flat()) {
        const base = this.find(presetName(name), path);
        if (base) await this.visit(base, route);
        else complain(notFound('extends', presetName(name)));
      }
      const module = (key: string, name: string): string | undefined =>
        findModule(name, path) ?? complain(notFound(key, name));
      const { rules, ignores, defaultIgnores, helpUrl, formatter } = config;
      const commitlint = {
        preset,
        defaultIgnores,
        helpUrl,
        parserPreset: await this.readParserPreset(config.parserPreset, module),
        plugins: await this.readPlugins(config.plugins ?? [], module, complain),
        formatter:
          formatter && formatter !== '@commitlint/format'
            ? module('formatter', formatter)
            : undefined,
      };
      this.layers.push({ path, config: { rules, ignores, commitlint } as LayerConfig });
    } catch (error) {
      this.problems.push(...describeLoadFailure(path, error, this.modules.files));
    }
  }

  private async readParserPreset(preset: unknown, module: FindModule): Promise<unknown> {
    if (typeof preset !== 'string') return preset;
    if (Object.hasOwn(PARSER_PRESETS, preset))
      return { name: preset, parserOpts: PARSER_PRESETS[preset] };
    const path = module('parserPreset', preset);
    return path && { name: preset, parserOpts: await this.modules.read(path) };
  }

  private async readPlugins(
    plugins: readonly (string | object)[],
    module: FindModule,
    complain: (problem: string) => void,
  ): Promise<Record<string, PluginRule>> {
    const rules: Record<string, PluginRule> = {};
    for (const plugin of plugins) {
      const path = typeof plugin === 'string' ? module('plugins', pluginName(plugin)) : null;
      const loaded = path ? await this.modules.read(path) : plugin;
      if (isPlugin(loaded)) Object.assign(rules, (loaded as { rules: object }).rules);
      else if (path)
        complain(`plugins: "${plugin}" does not export { rules }, with a function for each`);
    }
    return rules;
  }
}

/** Gives the file of a module that `key` names, or reports that there is none. */
type FindModule = (key: string, name: string) => string | undefined;

function notFound(key: string, name: string): string {
  return `${key}: cannot find "${name}". ${isPath(name) ? 'Check the path' : 'Install it in the project'}`;
}
