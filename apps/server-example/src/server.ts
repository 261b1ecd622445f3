import { html } from 'tansy-ui/html';
import type { Respond } from 'tansy-ui/vite';
import type { AppProps } from './app.js';
import type { Posted } from './join-page.js';
import { plants } from './plants.js';
import { paths } from './routes.js';

/** Checks the form. A real app would store the member here. */
function join(form: URLSearchParams): Posted {
  const name = form.get('name')?.trim() ?? '';
  const errors: Posted['errors'] = {};
  if (!name) errors.name = 'Give your name.';
  if ((form.get('password') ?? '').length < 8) errors.password = 'The password is too short.';
  return { name, news: !!form.get('news'), ...(Object.keys(errors).length && { errors }) };
}

const respond: Respond<AppProps> = async (request, { path, render }) => {
  const route = paths.parse(path);
  const isPost = request.method === 'POST' && route.name === 'join';
  const posted = isPost ? join(new URLSearchParams(await request.text())) : undefined;
  const status = posted?.errors ? 422 : 200;
  if (posted && request.headers.get('accept') === 'application/json')
    return Response.json(posted, { status });

  const plant = plants.find(({ id }) => route.name === 'plant' && id === route.params.id);
  const description = plant
    ? `${plant.name}: sow in ${plant.sow}.`
    : 'Borrow seeds, and grow them.';
  const nonce = crypto.randomUUID();
  const policy = `default-src 'self'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; base-uri 'none'; require-trusted-types-for 'script'`;
  return render({
    props: { posted },
    head: html.meta().name('description').content(description),
    status,
    nonce,
    headers: { 'content-security-policy': policy },
  });
};

export default respond;
