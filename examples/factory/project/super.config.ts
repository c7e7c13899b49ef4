export default {
  repos: [
    { name: 'api', url: './remotes/api.git' },
    { name: 'web', url: './remotes/web.git', dependsOn: ['api'] },
  ],
  // Without `agent`, the factory uses Claude.
  factory: { agent: { command: 'node "$SUPER_ROOT/scripted-agent.mjs"' } },
};
