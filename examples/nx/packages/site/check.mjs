import { readFileSync } from 'node:fs';

const response = await fetch(`http://127.0.0.1:${readFileSync('dist/port', 'utf8')}`);
console.log(`served: ${await response.text()}`);
