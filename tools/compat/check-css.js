import postcss from 'postcss';
import parseSelectors from 'postcss-selector-parser';
import parseValue from 'postcss-value-parser';
import { data, entryAt, finding, lacking, OLDEST } from './browsers.js';

const PREFIX = /^-(webkit|moz)-/;
const UNITS = [
  [/^cq/, 'container_query_length_units'],
  [/^dv/, 'viewport_percentage_units_dynamic'],
  [/^lv/, 'viewport_percentage_units_large'],
  [/^sv/, 'viewport_percentage_units_small'],
];

/** The paths under `css.types` by their last name, nearest first: `round`, `oklch`, `accentcolor`. */
const types = new Map();
for (const queue = ['css.types']; queue.length;) {
  const parent = queue.shift();
  for (const name of Object.keys(entryAt(parent))) {
    if (name === '__compat') continue;
    if (!types.has(name)) types.set(name, `${parent}.${name}`);
    queue.push(`${parent}.${name}`);
  }
}

/** The paths of the functions, keywords and units in a value of `property`. */
function valueFeatures(property, value) {
  const own = `css.properties.${property}`;
  // A shorthand's keywords are listed under its longhands.
  const owners = Object.keys(data.css.properties)
    .filter((name) => name.startsWith(`${property}-`) && !lacking(`css.properties.${name}`).length)
    .map((name) => `css.properties.${name}`);
  const found = [];
  parseValue(value).walk(({ type, value: text, nodes }) => {
    const name = text.toLowerCase();
    const unit = type === 'word' && parseValue.unit(name)?.unit;
    if (unit) {
      found.push(`css.types.length.${UNITS.find(([start]) => start.test(unit))?.[1] ?? unit}`);
    } else if (type === 'function') {
      found.push(`${own}.${name}`, types.get(name));
      if (nodes[0]?.value === 'from') found.push(`${types.get(name)}.relative_syntax`);
      if (name === 'attr' && nodes.length > 1) found.push('css.types.attr.type_function');
      if (name === 'url') return false;
    } else if (type === 'word') {
      const listed = [own, ...owners].map((path) => `${path}.${name}`).filter(entryAt);
      found.push(
        listed.find((path) => path.startsWith(`${own}.`) || !lacking(path).length) ?? listed[0],
      );
      found.push(`css.types.global_keywords.${name}`, `css.types.color.system-color.${name}`);
    }
    return undefined;
  });
  return found.filter((path) => path && entryAt(path));
}

/** What a declaration needs and the promised browsers lack. */
function gapsOf({ prop, value }) {
  const prefix = PREFIX.exec(prop)?.[0];
  const name = entryAt(`css.properties.${prop}`) ? prop : prop.replace(PREFIX, '');
  const path = `css.properties.${name}`;
  const where = `${prop}: ${value}`;
  const isUnknown = !prop.startsWith('--') && !entryAt(path);
  const browsers = isUnknown
    ? Object.keys(OLDEST)
    : lacking(path, name === prop ? undefined : prefix);
  const others = (feature) => lacking(feature).filter((browser) => !browsers.includes(browser));
  return [
    ...finding(path, where, browsers),
    ...valueFeatures(name, value).flatMap((feature) => finding(feature, where, others(feature))),
  ];
}

function isGuarded(node, feature) {
  for (let { parent } = node; parent; { parent } = parent) {
    if (parent.name !== 'supports' || /^not\b|\bor\b/.test(parent.params)) continue;
    const tests = [...parent.params.matchAll(/\(\s*([\w-]+)\s*:(.*?)\)\s*(?=and\b|$)/g)];
    const selector = /selector\((.*)\)/.exec(parent.params)?.[1];
    const tested = [
      ...tests.flatMap(([, prop, value]) => gapsOf({ prop, value })),
      ...(selector ? selectorGaps(selector) : []),
    ];
    if (tested.some((each) => each.feature === feature)) return true;
  }
  return false;
}

/** Whether a browser that drops `declaration` is left with another that it understands. */
function hasFallback(declaration, browser) {
  const { prop, value, parent } = declaration;
  const isKnown = !lacking(`css.properties.${prop}`).includes(browser) && !PREFIX.test(prop);
  // A value with `var()`, like that of a custom property, is kept and fails only when it is used.
  if (isKnown && (prop.startsWith('--') || value.includes('var('))) return false;
  const siblings = isKnown ? parent.nodes.slice(0, parent.index(declaration)) : parent.nodes;
  return siblings.some(
    (other) =>
      other.prop?.replace(PREFIX, '') === prop.replace(PREFIX, '') &&
      !gapsOf(other).some(({ browsers }) => browsers.includes(browser)),
  );
}

const overlaps = (a, b) => `${a}-`.startsWith(`${b}-`) || `${b}-`.startsWith(`${a}-`);

/**
 * Older browsers move a declaration above the nested rules before it, which then override it. One in a
 * nested at-rule they put in `& {}`, which cannot stand for a pseudo-element.
 */
function needsNestedDeclarations(declaration) {
  const { parent, prop } = declaration;
  let rule = parent;
  while (rule.type === 'atrule') rule = rule.parent;
  if (rule !== parent && /::[\w-]+$/.test(rule.selector)) return true;
  const sets = (node) =>
    node.type === 'decl'
      ? overlaps(node.prop, prop)
      : (node.type === 'atrule' || /^&(:where\(.*\))?$/.test(node.selector)) &&
        node.nodes?.some(sets);
  return parent.nodes
    .slice(0, parent.index(declaration))
    .some((node) => node.type !== 'decl' && sets(node));
}

function declarationGaps(declaration) {
  const moved = needsNestedDeclarations(declaration)
    ? finding('api.CSSNestedDeclarations', String(declaration))
    : [];
  return gapsOf(declaration)
    .flatMap(({ feature, where, browsers }) =>
      finding(
        feature,
        where,
        browsers.filter((browser) => !hasFallback(declaration, browser)),
      ),
    )
    .concat(moved);
}

function selectorGaps(selector) {
  const found = [];
  parseSelectors()
    .astSync(selector)
    .walk(({ type, value, nodes }) => {
      if (type === 'nesting') found.push(...finding('css.selectors.nesting', selector));
      if (type !== 'pseudo') return;
      const path = `css.selectors.${value.replace(/^:+/, '')}`;
      found.push(...finding(path, selector, entryAt(path) ? undefined : Object.keys(OLDEST)));
      if (value.startsWith(':nth') && / of /.test(String(nodes)))
        found.push(...finding(`${path}.of_syntax`, selector));
    });
  return found;
}

function atRuleGaps({ name, params }) {
  const path = `css.at-rules.${name}`;
  const features = [...params.matchAll(/\(\s*(?:min-|max-)?([a-z-]+)/g)].map(([, each]) => each);
  if (/[<>]/.test(params)) features.push('range_syntax');
  if (/\bstyle\(/.test(params)) features.push('style_queries_for_custom_properties');
  if (/\bscroll-state\(/.test(params)) features.push('scroll-state_queries');
  const where = `@${name} ${params}`;
  return [
    ...finding(path, where, entryAt(path) ? undefined : Object.keys(OLDEST)),
    ...features.flatMap((feature) => finding(`${path}.${feature}`, where)),
  ];
}

/** Each use of a feature that a promised browser lacks, and that has no fallback and no guard. */
export function checkCss(css) {
  const found = [];
  postcss.parse(css).walk((node) => {
    const { type, parent } = node;
    let gaps = [];
    if (type === 'atrule') gaps = atRuleGaps(node);
    else if (type === 'rule' && parent.name !== 'keyframes') gaps = selectorGaps(node.selector);
    else if (type === 'decl' && !/^(property|font-face)$/.test(parent.name))
      gaps = declarationGaps(node);
    found.push(...gaps.filter(({ feature }) => !isGuarded(node, feature)));
  });
  return found;
}

/** The too new functions in text that may be a piece of a value. `if` is left out, as script has it too. */
export function checkFunctions(text) {
  return [...text.matchAll(/(?<![\w.:-])([a-z-]+)\(/g)].flatMap(([, name]) =>
    /^css\.types\.(color\.)?[\w-]+$/.test(types.get(name)) && name !== 'if'
      ? finding(types.get(name), text)
      : [],
  );
}
