import type { Owner } from '@super-repo/core/scheduler';

// A config or a function step may change `process.env`, as dotenv does. In a workspace such changes
// are taken out again and kept with their package, so that no other package gets them.

type Variables = NodeJS.ProcessEnv;

/** Set while a package's changes are in `process.env`. */
let lent: { owner: Owner; before: Variables } | undefined;

/** The variables as a package sees them. Do not change the result. */
export function variablesOf(owner: Owner | undefined): Variables {
  if (!owner || lent?.owner === owner) return process.env;
  if (!lent && Object.keys(owner.variables).length === 0) return process.env;
  const entries = Object.entries({ ...(lent?.before ?? process.env), ...owner.variables });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Puts `process.env` back as it was `before`, and returns the changes that this has undone. */
export function takeChanges(before: Variables): Variables {
  const now = { ...process.env };
  const names = Object.keys({ ...before, ...now }).filter((name) => before[name] !== now[name]);
  for (const name of names) set(name, before[name]);
  return Object.fromEntries(names.map((name) => [name, now[name]]));
}

/** Puts a package's changes into `process.env`, for its functions. Call the result afterwards. */
export function lendVariables(owner: Owner): () => void {
  const before = { ...process.env };
  lent = { owner, before };
  for (const [name, value] of Object.entries(owner.variables)) set(name, value);
  return () => {
    owner.variables = takeChanges(before);
    lent = undefined;
  };
}

function set(name: string, value: string | undefined): void {
  if (value === undefined) delete process.env[name];
  else process.env[name] = value;
}
