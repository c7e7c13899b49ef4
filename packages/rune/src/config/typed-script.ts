import type { ArgumentSpec, Helper, ScriptObject, TaskContext } from './types';

type Specs = Readonly<Record<string, ArgumentSpec>>;

type Single<Spec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Spec extends { type: infer Type extends 'number' | 'boolean' }
    ? { number: number; boolean: boolean }[Type]
    : string;

type AlwaysSet = { required: true } | { default: unknown } | { type: 'boolean' };

type Value<Spec> = Spec extends { variadic: true }
  ? Single<Spec>[]
  : Single<Spec> | (Spec extends AlwaysSet ? never : undefined);

interface Context<Args> extends Omit<TaskContext, 'argOpts'> {
  argOpts: { [Name in keyof Args]: Value<Args[Name]> };
}

type TypedStep<Args> =
  | string
  | Helper
  | ((this: Context<Args>, context: Context<Args>) => unknown)
  | readonly TypedStep<Args>[];

interface TypedScript<Args> extends Omit<ScriptObject, 'args' | 'run' | 'finally'> {
  args: Args;
  run?: TypedStep<Args>;
  finally?: TypedStep<Args>;
}

/**
 * Gives a script's functions an `argOpts` whose type follows from its `args`. At run time it returns
 * the script unchanged.
 */
export function defineScript<const Args extends Specs>(script: TypedScript<Args>): ScriptObject {
  return script as ScriptObject;
}
