import * as z from 'zod/mini';

/** A config's schema as JSON Schema, for editors. Values that only code can hold are left out. */
export function configJsonSchema(schema: z.ZodMiniType, title: string): object {
  const isCodeOnly = (branch: unknown): boolean => JSON.stringify(branch) === '{"not":{}}';
  const converted = z.toJSONSchema(schema, {
    target: 'draft-7',
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      const { type } = zodSchema._zod.def;
      if (type === 'custom' || type === 'pipe') jsonSchema.not = {};
    },
  });
  const pruned = JSON.stringify(converted, (key, value: unknown) =>
    key === 'anyOf' && Array.isArray(value) && !value.every(isCodeOnly)
      ? value.filter((branch) => !isCodeOnly(branch))
      : value,
  );
  return { title, ...JSON.parse(pruned) };
}
