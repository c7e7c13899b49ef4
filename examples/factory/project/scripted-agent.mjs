// A SCRIPTED stand-in for an agent, which knows one task only. It forgets web at first, so that
// the demo shows a failed check going back to the agent.
import { readFileSync, writeFileSync } from 'node:fs';

const isRetry = readFileSync(0, 'utf8').includes('The last attempt failed');
if (isRetry) writeFileSync('web/layout.js', 'exports.rows = 25;\n');
else writeFileSync('api/index.js', 'exports.pageSize = 25;\n');
console.log(`(scripted) I changed ${isRetry ? 'web' : 'api'}, and I am done.`);
