import { createServer } from 'node:http';
import { listener } from './dist/server/node.js';

const { PORT = 3000, HOST = '127.0.0.1' } = process.env;
const server = createServer(listener()).listen(PORT, HOST, () =>
  console.log(`Local: http://${HOST}:${server.address().port}/`),
);
