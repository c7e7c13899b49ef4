import { project } from '../project';

export const ARGS = {
  target: { positional: true, choices: ['staging', 'prod'], required: true },
  note: { description: 'Why it goes out', default: 'routine' },
  force: { type: 'boolean', short: 'f' },
};

export const SHOW = 'echo "$RUNE_ARG_TARGET|$RUNE_ARG_NOTE|$RUNE_ARG_FORCE"';

/** A project whose `deploy` has `ARGS` and needs `build`. `keys` are further keys of `deploy`. */
export function site(keys = '', scripts = '', files = {}) {
  return project(
    `build: 'echo built', // Build the site
    deploy: { description: 'Ship the site', deps: ['build'], args: ${JSON.stringify(ARGS)}, run: '${SHOW}', ${keys} },
    ${scripts}`,
    '',
    files,
  );
}
