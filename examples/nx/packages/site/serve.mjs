import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';

const server = createServer((_request, response) => response.end(readFileSync('dist/index.html')));
server.listen(0, '127.0.0.1', () => {
  writeFileSync('dist/port', String(server.address().port));
  console.log('listening');
});
