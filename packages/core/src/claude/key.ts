const KEY_VARIABLES = ['ANTHROPIC_API_KEY', 'ANTHROPIC_AUTH_TOKEN'];

export function hasKey(): boolean {
  return KEY_VARIABLES.some((name) => process.env[name]?.trim());
}

/** Unsets the API key, and any other variable that holds a copy. Spread it over an environment. */
export function withoutKey(): NodeJS.ProcessEnv {
  // A short placeholder, as a local gateway takes, could be part of any other value.
  const keys = KEY_VARIABLES.map((name) => process.env[name]?.trim() ?? '').filter(
    (key) => key.length >= 16,
  );
  const copies = Object.keys(process.env).filter((name) =>
    keys.some((key) => process.env[name]?.includes(key)),
  );
  return Object.fromEntries([...KEY_VARIABLES, ...copies].map((name) => [name, undefined]));
}
