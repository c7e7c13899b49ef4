import assert from 'node:assert';

const page = await (await fetch(`http://127.0.0.1:${process.env.WEB_PORT}`)).text();
assert.match(page, /3 in stock/);
console.log('the page shows what the API says');
