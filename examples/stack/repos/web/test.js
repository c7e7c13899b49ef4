const { pageSize } = require('@shop/api');
const { rows } = require('./layout');

console.log(`api sends ${pageSize} items, and web has ${rows} rows`);
if (pageSize !== rows) process.exitCode = 1;
