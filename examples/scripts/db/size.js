#!/usr/bin/env node
// Show how large a file is
console.log(`${require('node:fs').statSync(process.argv[2] ?? __filename).size} bytes`);
