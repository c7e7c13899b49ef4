export default {
  repos: [
    { name: 'api', url: './remotes/api.git' },
    { name: 'web', url: './remotes/web.git' },
  ],
  factory: {
    // Without `agent`, the factory uses Claude.
    agent: { command: 'node "$SUPER_ROOT/scripted-agent.mjs"' },
    // There is nothing to install: web needs only api, and the factory links the two.
    setup: [],
    checks: 'rune test',
  },
};
