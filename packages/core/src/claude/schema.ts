import * as z from 'zod/mini';
import { isRecord } from '../files';

interface JsonSchema {
  type: 'object';
  enum?: unknown[];
  items?: JsonSchema;
  properties?: Record<string, JsonSchema>;
}

/**
 * Converts a schema for the API, which requires objects that allow no extra keys, and refuses
 * bounds on numbers or lengths.
 */
export function toJsonSchema(schema: z.ZodMiniType): { type: 'object' } {
  const unsupported = ['$schema', 'minimum', 'maximum', 'minLength', 'maxLength', 'maxItems'];
  return JSON.parse(
    JSON.stringify(z.toJSONSchema(schema), (key, value: unknown) =>
      unsupported.includes(key) ? undefined : value,
    ),
  ) as { type: 'object' };
}

/** Parses a reply that should fit `schema`. Gives undefined if it is not JSON. */
export function parseAnswer(text: string, schema: JsonSchema): unknown {
  try {
    return withChoicesSpelled(JSON.parse(text), schema);
  } catch {
    return undefined;
  }
}

/** The API keeps to the words of an enum, but not to their capitals. */
function withChoicesSpelled(value: unknown, schema: JsonSchema | undefined): unknown {
  if (typeof value === 'string')
    return (
      schema?.enum?.find((word) => String(word).toLowerCase() === value.toLowerCase()) ?? value
    );
  if (Array.isArray(value)) return value.map((each) => withChoicesSpelled(each, schema?.items));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [
      key,
      withChoicesSpelled(each, schema?.properties?.[key]),
    ]),
  );
}
