// Writes the types of tags, attributes and ARIA from published web data. `--check` only compares.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import webref from '@webref/elements';

const require = createRequire(import.meta.url);
const { def, specs } = require('@markuplint/html-spec');
const groups = def['#globalAttrs'];
const published = await webref.listAll();
const target = new URL('../packages/html/src/builders/tags.generated.ts', import.meta.url);

// Builders have their own method for these, or refuse them.
const NOT_METHODS = /^(class|style|is|srcdoc|on.*|.*:.*)$/;
// Their empty string and "true" mean the same, so they are offered as booleans.
const BOOLEAN_WORDS = new Set(['true', 'false']);
const NUMERIC = /^(Uint|Int|TabIndex|Number|integer|float|<(number|integer|alpha-value)>)$/;
const TEXT_ONLY = /URL|DOMID|BCP47|MIMEType|Srcset|LinkType|Pattern|AutoComplete|HashName/;

const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const pascal = (name) => name[0].toUpperCase() + camel(name.slice(1));
const quote = (word) => `'${word}'`;
// Beside `string`, keywords add nothing.
const union = (types) =>
  [...new Set(types)]
    .filter((type) => !types.includes('string') || !/^['`(P]/.test(type))
    .join(' | ');

/** The TypeScript types that stand for one attribute's grammar. */
function typesOf(type) {
  if (type === undefined) return ['string', 'number', 'boolean'];
  if (Array.isArray(type)) return type.flatMap(typesOf);
  if (type === 'Boolean') return ['boolean'];
  if (type.enum) {
    const words = type.enum.filter((word) => word !== '').map(quote);
    const flag = type.enum.some((word) => word === '' || BOOLEAN_WORDS.has(word));
    return flag ? [...words, 'boolean'] : words;
  }
  if (type.token) return ['string'];
  const name = type.type ?? type;
  if (NUMERIC.test(name)) return ['number', '`${number}`'];
  if (/^NavigableTargetNameOrKeyword$/.test(name)) {
    return [...['_blank', '_self', '_parent', '_top'].map(quote), '(string & {})'];
  }
  const property = /^<'([\w-]+)'>$/.exec(name)?.[1];
  if (property) return [`Presentation<'${camel(property)}'>`];
  return TEXT_ONLY.test(name) ? ['string'] : ['string', 'number'];
}

// Where the published grammar is looser or stricter than what the element takes.
const CORRECTIONS = {
  'a download': ['string', 'boolean'],
  'area download': ['string', 'boolean'],
  'input capture': ["'user'", "'environment'"],
  'select value': ['string', 'number', 'readonly string[]'],
  'textarea value': ['string', 'number'],
  'textarea defaultValue': ['string', 'number'],
  'input defaultValue': ['string', 'number'],
  'input defaultChecked': ['boolean'],
  'input indeterminate': ['boolean'],
  'template shadowrootmode': ["'open'", "'closed'"],
  '* translate': ["'yes'", "'no'"],
  '* autocorrect': ["'on'", "'off'"],
  '* exportparts': ['string'],
  '* role': ['AriaRole'],
};

function correct(attributes, tag) {
  for (const [key, types] of Object.entries(CORRECTIONS)) {
    const [owner, name] = key.split(' ');
    if (owner === tag) attributes.set(name, types);
  }
  return attributes;
}

function collect(entries) {
  const current = entries.filter(
    ([name, { deprecated, obsolete, nonStandard }]) =>
      !deprecated && !obsolete && !nonStandard && !NOT_METHODS.test(name),
  );
  return new Map(current.map(([name, { type }]) => [name, typesOf(type)]));
}

/** An element's attributes, from its groups and its own list, less the ones every element has. */
function ownAttributes(spec, shared) {
  const found = {};
  for (const [group, names] of Object.entries(spec.globalAttrs ?? {})) {
    if (/^#(HTMLGlobal|ARIA)Attrs/.test(group) || !groups[group] || !names) continue;
    for (const name of names === true ? Object.keys(groups[group]) : names) {
      if (groups[group][name]) found[name] = groups[group][name];
    }
  }
  for (const [name, attribute] of Object.entries(spec.attributes)) {
    if (attribute.type || !shared.has(name)) found[name] = { ...found[name], ...attribute };
  }
  const attributes = collect(Object.entries(found));
  for (const [name, types] of attributes) {
    if (String(shared.get(name)) === String(types)) attributes.delete(name);
  }
  return attributes;
}

const members = (attributes) =>
  [...attributes].map(([name, types]) => `  ${camel(name)}: ${union(types)};\n`).join('');

function family({ prefix, sources, shared, specOf, fallback }) {
  const elements = sources.flatMap((source) => published[source].elements);
  const obsolete = new Set(elements.filter((tag) => tag.obsolete).map((tag) => tag.name));
  const names = [...new Set(elements.map((tag) => tag.name))].filter((tag) => !obsolete.has(tag));
  let interfaces = `interface ${prefix}Shared {\n${members(shared)}}\n\n`;
  let tags = '';
  let table = '';
  const all = new Set(shared.keys());
  for (const name of names.toSorted()) {
    // A tag newer than the attribute data gets the attributes that every tag has.
    const spec = specOf(name) ?? { attributes: {}, contentModel: {} };
    const own = ownAttributes(spec, shared);
    if (prefix === 'Html') correct(own, name);
    for (const attribute of own.keys()) all.add(attribute);
    const replaced = [...own.keys()].filter((attribute) => shared.has(attribute));
    const base = replaced.length
      ? `Omit<${prefix}Shared, ${union(replaced.map(camel).map(quote))}>`
      : `${prefix}Shared`;
    const attributes = own.size ? prefix + pascal(name) : base;
    if (own.size) interfaces += `interface ${attributes} extends ${base} {\n${members(own)}}\n\n`;
    const empty = prefix === 'Html' && spec.contentModel.contents === false;
    // With a name, a tag takes few characters in an error.
    const tag = `${prefix === 'Html' ? '' : prefix}${pascal(name)}Tag`;
    tags += `export interface ${tag} { element: ${fallback}<'${name}'>; attributes: ${attributes}; void: ${empty} }\n`;
    table += `  ${name}: ${tag};\n`;
  }
  const text = `${interfaces}${tags}\n/** Every ${prefix.toUpperCase()} tag, with its DOM type and its attributes. */\nexport interface ${prefix}Tags {\n${table}}\n`;
  return { text, all };
}

const ARIA_TYPES = {
  'true/false': ['boolean'],
  'true/false/undefined': ['boolean'],
  tristate: ['boolean', "'mixed'"],
  integer: ['number'],
  number: ['number'],
};
const aria = def['#aria']['1.3'];
const ariaAttributes = new Map(
  aria.props.map((prop) => [
    prop.name.slice('aria-'.length),
    prop.value === 'token'
      ? prop.enum
          .filter((word) => word !== 'undefined')
          .map((word) => (BOOLEAN_WORDS.has(word) ? 'boolean' : quote(word)))
      : (ARIA_TYPES[prop.value] ?? ['string']),
  ]),
);
// The data allows `mixed` role by role, and not in the attribute's own entry.
ariaAttributes.set('checked', ARIA_TYPES.tristate);
const roles = [...aria.roles, ...aria.graphicsRoles].filter((role) => !role.isAbstract);

const GEOMETRY = /^(c[xy]|r[xy]?|[xyd]|width|height|(pattern|gradient)Transform)$/;
const presentation = Object.entries(groups['#SVGPresentationAttrs']);
const html = family({
  prefix: 'Html',
  sources: ['html'],
  shared: correct(collect(Object.entries(groups['#HTMLGlobalAttrs'])), '*'),
  specOf: (name) => specs.find((spec) => spec.name === name),
  fallback: 'HtmlElementOf',
});
const svg = family({
  prefix: 'Svg',
  sources: ['SVG2', 'svg-animations', 'css-masking-1', 'filter-effects-1'],
  shared: collect([
    ...Object.entries(groups['#SVGCoreAttrs']),
    ...presentation.filter(([name]) => !GEOMETRY.test(name)),
  ]).set('role', ['AriaRole']),
  specOf: (name) => specs.find((spec) => spec.name === `svg:${name}`),
  fallback: 'SvgElementOf',
});

/** A pattern that tells the methods whose attribute has hyphens from those written in camel case. */
function hyphenPattern(attributes) {
  const hyphenated = [...attributes].filter((name) => name.includes('-'));
  const starts = [...new Set(hyphenated.map((name) => name.split('-')[0]))].toSorted().join('|');
  const exceptions = [...attributes].filter((name) => new RegExp(`^(${starts})[A-Z]`).test(name));
  const except = exceptions.length ? `(?!${exceptions.toSorted().join('|')})` : '';
  return `/^${except}(${starts})[A-Z]/`;
}

const output = `// Written by \`npm run generate\` from @webref/elements (W3C) and @markuplint/html-spec. Do not edit.
import type { Presentation } from '../styles/types.js';

type HtmlElementOf<T> = T extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[T] : HTMLElement;
type SvgElementOf<T> = T extends keyof SVGElementTagNameMap ? SVGElementTagNameMap[T] : SVGElement;

/** Matches the HTML attribute methods whose attribute is spelled with hyphens. */
export const HTML_HYPHENATED = ${hyphenPattern(html.all)};

/** Matches the SVG attribute methods whose attribute is spelled with hyphens. */
export const SVG_HYPHENATED = ${hyphenPattern(svg.all)};

/** The roles that an author may give an element. */
export type AriaRole = ${union(roles.map((role) => quote(role.name)))};

/** ARIA states and properties, without their \`aria-\` prefix. */
export interface AriaAttributes {
${members(ariaAttributes)}}

${html.text}
${svg.text}`;

if (!process.argv.includes('--check')) writeFileSync(target, output);
else if (readFileSync(target, 'utf8') !== output) {
  console.error('The tag types are out of date. Run `npm run generate`.');
  process.exit(1);
}
