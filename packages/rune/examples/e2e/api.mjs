import { createServer } from 'node:http';

createServer((_request, response) => response.end(JSON.stringify({ stock: 3 }))).listen(
  process.env.API_PORT,
  '127.0.0.1',
);
