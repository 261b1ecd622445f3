import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { env } from './commands.js';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'";
const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

/** Serves a built site at the path `base`, as a static host does, under the strict content security policy. */
export async function serveFolder(folder, base = '/') {
  const files = new Map([[base, join(folder, 'index.html')]]);
  for (const name of readdirSync(folder, { recursive: true })) {
    const path = join(folder, name);
    const url = base + name.replaceAll(sep, '/');
    if (statSync(path).isFile()) files.set(url, path).set(url.replace(/\/index\.html$/, ''), path);
  }
  const server = createServer(({ url }, response) => {
    const found = files.get(url.split('?')[0]);
    const path = found ?? (url.startsWith(base) && files.get(`${base}404.html`));
    // A browser asks for the icon of a page that names none, and logs a 404 as an error.
    if (!path) return void response.writeHead(url === '/favicon.ico' ? 204 : 404).end();
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    // The playground's frame runs typed code, which the policy forbids. It has a policy of its own.
    const policy = path.endsWith('playground-frame.html')
      ? {}
      : { 'Content-Security-Policy': POLICY };
    response.writeHead(found ? 200 : 404, { 'Content-Type': type, ...policy });
    response.end(readFileSync(path));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Runs a command that starts Vite's dev server, on a free port, and waits for its address. */
export function serveWithVite(cwd, command, ...args) {
  return serveWith(cwd, env, command, [...args, '--host', '127.0.0.1', '--port', '0']);
}

/** Runs a script that listens on the port in `PORT`, and prints its address as Vite does. */
export function serveWithNode(cwd, script) {
  return serveWith(cwd, { ...env, HOST: '127.0.0.1', PORT: '0' }, 'node', [script]);
}

/** Runs a server with these variables, and waits until it prints an `address`: by default as Vite does. */
export function serveWith(cwd, variables, command, args, address = /Local:\s+(http:\S+)\s/) {
  const windows = process.platform === 'win32';
  // Its own process group, so that stopping npm also stops what npm started.
  const options = { cwd, env: variables, shell: windows, detached: !windows, stdio: 'pipe' };
  const child = spawn(command, args, options);
  async function close() {
    if (child.exitCode !== null || child.signalCode !== null) return;
    if (windows) spawn('taskkill', ['/pid', String(child.pid), '/t', '/f']);
    else process.kill(-child.pid);
    await once(child, 'close');
  }
  return new Promise((resolve, reject) => {
    let output = '';
    function read(chunk) {
      output += chunk;
      const url = address.exec(stripVTControlCharacters(output))?.[1];
      if (url) resolve({ url, close });
    }
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject);
    child.on('close', () => reject(new Error(`${command} ended before it served:\n${output}`)));
  });
}
