// A site that answers with HTML. A page's path is /<client>/<mode>, and its form comes back as it was sent.
// With /filled after that, the server fills in the tags.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import 'tansy-ui/elements/define';
import { renderTags } from 'tansy-ui/server';

const FILES = {
  '/angular.js': 'angular.js',
  '/filled.js': 'filled.bundle.js',
  '/tansy.js': 'node_modules/tansy-ui/dist/tansy.js',
  '/htmx2.js': 'node_modules/htmx.org/dist/htmx.min.js',
  '/htmx4.js': 'node_modules/htmx4/dist/htmx.min.js',
  '/idiomorph.js': 'node_modules/idiomorph/dist/idiomorph-ext.min.js',
  '/turbo.js': 'node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js',
};
const TAGS = '<script type="module" src="/tansy.js"></script>';
const HEADS = {
  angular: '<script type="module" src="/angular.js"></script>',
  htmx2: `${TAGS}<script src="/htmx2.js"></script><script src="/idiomorph.js"></script>`,
  htmx4: `${TAGS}<script src="/htmx4.js"></script>`,
  turbo: `${TAGS}<script src="/turbo.js"></script>`,
};
const ROOMS = JSON.stringify(['Single', 'Suite'].map((label) => ({ value: label, label })));
const escape = (value) => (value ?? '').replace(/[&"<]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function form(client, mode, data) {
  const sends = client === 'turbo' ? 'method="post"' : `hx-post="" hx-swap="${mode}"`;
  const count = Number(data.get('count') ?? -1) + 1;
  return `<form id="trip" ${sends}>
    <input type="hidden" name="count" value="${count}">
    <tansy-entry id="city" name="city" label="City" hint="Answer ${count}" value="${escape(data.get('city'))}"></tansy-entry>
    <tansy-card heading="Stay">
      <tansy-select id="room" name="room" label="Room" options='${ROOMS}' value="${escape(data.get('room'))}"></tansy-select>
      <tansy-checkbox id="pets" name="pets" ${data.has('pets') ? 'checked' : ''}>Pets</tansy-checkbox>
    </tansy-card>
    <tansy-button id="save" type="submit">Save</tansy-button>
    <output>${escape(String(data))}</output>
  </form>`;
}

function body(client, mode, data) {
  if (client === 'angular') return '<app-root></app-root>';
  if (mode === 'away') return '<h1>Away</h1>';
  const markup = form(client, mode, data);
  const link = `<a href="/${client}/away" hx-boost="true">Leave</a>`;
  return link + (mode === 'frame' ? `<turbo-frame id="frame">${markup}</turbo-frame>` : markup);
}

/** The last form that Turbo posted to each path, which the page shows after the redirect. */
const saved = new Map();

const server = createServer(async (request, response) => {
  const { url, method } = request;
  const send = (type, content) => response.writeHead(200, { 'Content-Type': type }).end(content);
  if (FILES[url]) return send('text/javascript; charset=utf-8', readFileSync(FILES[url]));
  const [, client, mode, filled] = url.split('/');
  const sendHtml = (html) =>
    send('text/html', filled ? renderTags(html.replace('/tansy.js', '/filled.js')) : html);
  if (!HEADS[client]) return response.writeHead(204).end();
  if (method === 'POST') {
    const data = new URLSearchParams(await text(request));
    if (client !== 'turbo') return sendHtml(form(client, mode, data));
    saved.set(url, data);
    return response.writeHead(303, { Location: url }).end();
  }
  const morphs = mode === 'morph' ? '<meta name="turbo-refresh-method" content="morph">' : '';
  return sendHtml(
    `<!doctype html><html lang="en"><head><title>Trip</title>${HEADS[client]}${morphs}</head>
    <body hx-ext="morph">${body(client, mode, saved.get(url) ?? new URLSearchParams())}</body></html>`,
  );
});
server.listen(process.env.PORT, process.env.HOST, () =>
  console.log(`Local: http://${process.env.HOST}:${server.address().port}/`),
);
