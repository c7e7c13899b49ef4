import { createServer } from 'node:http';

createServer(async (_request, response) => {
  const { stock } = await (await fetch(`http://127.0.0.1:${process.env.API_PORT}`)).json();
  response.end(`<p>${stock} in stock</p>`);
}).listen(process.env.WEB_PORT, '127.0.0.1', () => console.log('listening'));
