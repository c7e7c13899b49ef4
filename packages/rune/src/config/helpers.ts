import type {
  EnvUpdates,
  EnvValues,
  ExecOptions,
  Helper,
  RuneConfig,
  ScriptObject,
  ScriptSpec,
  Step,
} from './types';

/** Gives a config its type, for editors and `tsc`. At run time it returns the config unchanged. */
export function defineConfig(config: RuneConfig): RuneConfig {
  return config;
}

/** Runs steps one after another. Here a string is a script's name; use `exec` for a command. */
export function serial(...steps: Step[]): Helper {
  return { $rune: 'serial', steps: unwrap(steps) };
}

/** Runs steps at the same time. Here a string is a script's name; use `exec` for a command. */
export function concurrent(...steps: Step[]): Helper {
  return { $rune: 'concurrent', steps: unwrap(steps) };
}

/** A shell command. */
export function exec(command: string, options: ExecOptions = {}): Helper {
  return { $rune: 'exec', command, ...options };
}

/** Sets variables for the steps after it. */
export function env(variables: EnvUpdates): Helper {
  return { $rune: 'env', env: variables };
}

/** Ends the whole run, as a success unless something has already failed. */
export function stop(): Helper {
  return { $rune: 'stop' };
}

/** `concurrent(names)` means `concurrent(...names)`. */
function unwrap(steps: Step[]): readonly Step[] {
  return steps.length === 1 && Array.isArray(steps[0]) ? steps[0] : steps;
}

export function isHelper(value: unknown): value is Helper {
  return typeof value === 'object' && value !== null && '$rune' in value;
}

/** Converts a script written in any form to the object form, `{ run, ... }`. */
export function toScriptObject(spec: ScriptSpec): ScriptObject {
  const isStep = typeof spec !== 'object' || Array.isArray(spec) || isHelper(spec);
  return isStep ? { run: spec as Step } : (spec as ScriptObject);
}

/** The text of a script's `confirm`, if it has one. */
export function questionOf({ confirm }: ScriptObject): string | undefined {
  return confirm === true ? 'Run it?' : confirm || undefined;
}

export function asText(values: EnvValues = {}): Record<string, string> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value)]));
}
