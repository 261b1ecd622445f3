import { expect } from '@tansy/tools/testing';
import fc from 'fast-check';
import { param, route, routes } from 'tansy-ui/core';

const json = { parse: (text) => JSON.parse(text), format: (value) => JSON.stringify(value) };
const paths = routes({
  home: '/',
  newUser: '/users/new',
  user: route('/users/:id', { id: param.integer }),
  pair: '/café/:a/:b',
  file: '/files/*path',
  point: route('/points/:at', { at: json }),
  search: route('/search', {
    q: param.optional(param.text),
    page: param.optional(param.integer, 1),
    sort: param.optional(param.oneOf('new', 'old'), 'new'),
    tag: param.list(param.text),
  }),
});
const plain = { q: undefined, page: 1, sort: 'new', tag: [] };
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'/\\.~%?#&=+ \t\né😀', '..', '%2e', '%2F'), maxLength: 5 }),
);
const seeded = { seed: 2026, numRuns: 2000 };

/** What a browser makes of a URL. */
function inBrowser(url) {
  const { origin, pathname, search, hash } = new URL(url, location.href);
  expect(origin).to.equal(location.origin);
  return pathname + search + hash;
}

describe('routes', () => {
  for (const [url, name, params] of [
    ['/', 'home', {}],
    ['/users/new', 'newUser', {}],
    ['/users/-7', 'user', { id: -7 }],
    ['/caf%C3%A9/a%2Fb/~..', 'pair', { a: 'a/b', b: '..' }],
    ['/files', 'file', { path: '' }],
    ['/files/a/b.txt', 'file', { path: 'a/b.txt' }],
    ['/points/%5B1%2C2%5D', 'point', { at: [1, 2] }],
    ['/search', 'search', plain],
    ['/search?q=&page=2&tag=a&tag=b', 'search', { ...plain, q: '', page: 2, tag: ['a', 'b'] }],
  ]) {
    it(`parses and builds ${url}`, () => {
      expect(paths.parse(url)).to.eql({ name, params, section: '' });
      expect(paths.url(name, params)).to.equal(url);
    });
  }

  it('takes a trailing slash, a plus for a space, and a query that it does not know', () => {
    expect(paths.parse('/search/?q=a+b&other=1#100%')).to.eql({
      name: 'search',
      params: { ...plain, q: 'a b' },
      section: '100%',
    });
  });

  it('keeps a broken escape as it is written, and undoes the others', () => {
    for (const broken of ['%', '20%off', '5%cash', '%E0%A4%A', '%ED%A0%80', '%C0%AF', '%u00e9']) {
      const [text, meant] = [`${broken}%20%C3%A9`, `${broken} é`];
      expect(paths.parse(`/files/${text}?${text}=${text}#${text}`)).to.eql({
        name: 'file',
        params: { path: meant },
        section: meant,
      });
      expect(paths.parse(`/search?q=${text}`).params.q).to.equal(meant);
    }
  });

  it('gives the fallback for a URL that is unknown or malformed', () => {
    const ids = ['07', '1e3', '1.5', '-0', 'NaN', '9007199254740993', '', '1/2'];
    const others = ['/no', 'users/1', '//', '/files//a', '/points/{'];
    const queries = ['page=2%', 'page=two', 'sort=best'].map((query) => `/search?${query}`);
    for (const url of [...ids.map((id) => `/users/${id}`), ...others, ...queries]) {
      expect(paths.parse(url)).to.eql({ name: 'notFound', params: { url }, section: '' });
    }
  });

  it('brings any text back from a browser as it was', () => {
    const property = fc.property(anyText, anyText, (a, b) => {
      for (const [name, params] of [
        ['pair', { a, b }],
        ['file', { path: a }],
        ['search', { ...plain, q: a, tag: [a, b] }],
      ]) {
        const url = inBrowser(paths.url(name, params, { section: b }));
        expect(paths.parse(url)).to.eql({ name, params, section: b });
      }
    });
    fc.assert(property, seeded);
  });

  it('stays in the origin when a parameter comes first', () => {
    const open = routes({ any: '/*path' });
    const property = fc.property(anyText, (path) => {
      expect(open.parse(inBrowser(open.url('any', { path }))).params).to.eql({ path });
    });
    fc.assert(property, { ...seeded, examples: [['/example.com'], ['\\example.com'], ['..//a']] });
  });

  it('replaces half a surrogate pair', () => {
    expect(paths.parse(paths.url('file', { path: 'a\uD83D' })).params.path).to.equal('a\uFFFD');
  });

  it('refuses to build what it could not parse', () => {
    expect(() => paths.url('usr')).to.throw(/No route is named "usr"/);
    expect(() => paths.url('user', {})).to.throw(/"user" needs the parameter "id"/);
    expect(() => paths.url('user', { id: 1.5 })).to.throw(/cannot take 1.5 as "id"/);
    expect(() => paths.url('search', { sort: 'x' })).to.throw(/cannot take "x" as "sort"/);
  });

  it('refuses a wrong table', () => {
    for (const path of ['', 'a', '//a', '/a/', '/..', '/a?b', '/*a/b', '/:', '/:a.b', undefined]) {
      expect(() => routes({ a: route(path, {}) }), path).to.throw(/"a" has the path/);
    }
    expect(() => routes({ a: '/:b/:b' })).to.throw(/one name twice/);
    expect(() => routes({ a: route('/:id', { di: param.integer }) })).to.throw(/kind for "di"/);
    expect(() => routes({ notFound: '/404' })).to.throw(/name of the fallback/);
  });
});
