// Finds the CSS that a built package can emit: what its modules export, and what their functions write.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'acorn';
import { full, fullAncestor } from 'acorn-walk';
import postcss from 'postcss';
import { entryAt } from './browsers.js';

// Stands for what only a running page knows. It is valid as a value, and in a selector or a query.
const HOLE = '_';

/** The modules of `dist` that a page can load, by their path in it. */
export function browserModules(dist) {
  return readdirSync(dist, { recursive: true })
    .map((file) => file.replaceAll(sep, '/'))
    .filter(
      (file) => file.endsWith('.js') && !/^(tansy\.js|themes\/cli\/|testing\/|vite\/)/.test(file),
    );
}

/** The texts that an expression can give, with a hole for each piece that is not written out. */
function textsOf(node) {
  if (node.madeBy) return textsOf(node.madeBy);
  if (node.type === 'Literal') return [String(node.value)];
  if (node.type === 'TemplateLiteral') {
    // A bare word in place of a token would let a fallback pass that `var()` defeats.
    const hole = (each) => (/^token\b/.test(rootOf(each).name) ? 'var(--_)' : textsOf(each)[0]);
    const holes = node.expressions.map(hole);
    return [node.quasis.map(({ value }, index) => value.cooked + (holes[index] ?? '')).join('')];
  }
  const branches = [node.consequent, node.alternate, node.left, node.right].filter(Boolean);
  const isChoice = /^(Conditional|Logical)/.test(node.type);
  return isChoice ? branches.flatMap(textsOf) : [HOLE];
}

/** Points each use of a variable at the expression that made the last one of that name. */
function linkConstants(tree) {
  const made = new Map();
  full(tree, (node) => {
    if (node.type === 'Identifier') node.madeBy = made.get(node.name);
    else if (node.type === 'VariableDeclarator' && node.id.name) made.set(node.id.name, node.init);
  });
}

function rootOf(node) {
  const inner = node.callee ?? node.object;
  return inner ? rootOf(inner) : node;
}

/** Whether it builds a style: from `css()`, or by calling a method that only styles have. */
function isChain({ callee }) {
  if (!callee?.property) return callee?.name === 'css';
  const { name = '' } = callee.property;
  if (/^(html|svg)$/.test(rootOf(callee).name) || /^(viewBox|stroke)/.test(name)) return false;
  return (
    isChain(callee.object) || (/[A-Z]/.test(name) && !!entryAt(`css.properties.${hyphenate(name)}`))
  );
}

/** Runs a chain of calls from an empty style, taking branch number `pick` of each choice. */
function replay(node, html, pick) {
  if (!node.callee?.property || node.callee.object.name === 'presets') return html.css();
  const style = replay(node.callee.object, html, pick);
  const name = node.callee.property.name;
  // It takes raw text, such as a family's mark, for which a hole cannot stand.
  if (name === '$add') return style;
  const values = node.arguments.map((each) =>
    isChain(each) ? replay(each, html, pick) : (textsOf(each)[pick] ?? textsOf(each)[0]),
  );
  // A style that is passed by name is checked where it is written.
  const attempts = [values, [...values.slice(0, -1), html.css()], ['--_', ...values.slice(1)]];
  for (const given of node.callee.computed ? [] : attempts) {
    try {
      return style[name](...given);
    } catch {
      // The next may fit.
    }
  }
  return style;
}

const hyphenate = (name) => name.replace(/^webkit|[A-Z]/g, (found) => `-${found.toLowerCase()}`);

/** Text as a stylesheet, if it is rules or declarations. */
function asSheet(text) {
  if (!/^(@?[^{}]*\{\s*)*[a-z-]+:[^{}]*(;[^]*|\}\s*)?$/.test(text)) return undefined;
  try {
    const sheet = postcss.parse(text.includes('{') ? text : `a{${text}}`);
    let isCss = true;
    sheet.walkDecls(
      ({ prop }) => void (isCss &&= prop.startsWith('--') || !!entryAt(`css.properties.${prop}`)),
    );
    return isCss ? String(sheet) : undefined;
  } catch {
    return undefined;
  }
}

/** The styles in a module's code: `css()` chains, writes to `.style`, selectors, and the other `texts`. */
function cssInCode(code, html, write) {
  const [sheets, texts] = [[], []];
  const tree = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  linkConstants(tree);
  fullAncestor(tree, (node, _, path) => {
    const parent = path.at(-2);
    const { callee, left, right, arguments: given } = node;
    const method = callee?.property?.name;
    const declare = (name, value) =>
      sheets.push(...textsOf(value).map((text) => `a{${name}:${text}}`));
    if (callee && isChain(node) && parent.object !== node) {
      // It may rest on a guard in the chain around it, which replays it.
      if (parent.callee && isChain(parent)) return;
      sheets.push(...[0, 1, 2].map((pick) => write(replay(node, html, pick))));
    } else if (method === 'setProperty' && given[0].value) {
      declare(given[0].value, given[1]);
    } else if (/^(matches|closest|querySelector(All)?)$/.test(method)) {
      sheets.push(...textsOf(given[0]).map((selector) => `${selector}{}`));
    } else if (node.type === 'AssignmentExpression' && !left.computed) {
      const isStyle = (left.object?.property ?? left.object)?.name === 'style';
      if (isStyle && left.property.name !== 'cssText')
        declare(hyphenate(left.property.name), right);
    } else if (typeof node.value === 'string' || node.type === 'TemplateLiteral') {
      if (path.some((outer) => outer.callee && isChain(outer))) return;
      const [text] = textsOf(node);
      if (asSheet(text)) sheets.push(asSheet(text));
      else texts.push(text);
    }
  });
  return { sheets, texts };
}

/** `sheets` and other `texts`, each as `[source, text]`. */
export async function collectCss(dist, modules = browserModules(dist)) {
  const load = (file) => import(pathToFileURL(join(dist, file)));
  const html = await load('html/index.js');
  const { compile, DECORATE, FinishedStyle, textOf } = await load('html/internal.js');
  const write = (style) => compile('a', textOf(style));
  const sheets = readdirSync(join(dist, 'themes'))
    .filter((name) => name.endsWith('.css'))
    .map((name) => [`themes/${name}`, readFileSync(join(dist, 'themes', name), 'utf8')]);
  const texts = [];
  const seen = new Set();

  function gather(file, value) {
    if (Object(value) !== value || seen.has(value)) return;
    seen.add(value);
    if (Object.hasOwn(value, '$declarations') || value instanceof FinishedStyle)
      sheets.push([file, write(value)]);
    else if (Object.hasOwn(value, '$rule')) sheets.push([file, compile('a', value.$rule)]);
    else if (Object.hasOwn(value, DECORATE))
      sheets.push([file, compile('a', html.html.div().part(value).$look.base)]);
    else for (const inner of Object.values(value)) gather(file, inner);
  }

  for (const file of modules) {
    // The builder's own code only passes on what it is given.
    if (file === 'html/styles/css.js') continue;
    const code = readFileSync(join(dist, file), 'utf8');
    // Text that the build has finished has marks in it, and is gathered whole from the exports.
    const found = cssInCode(code.includes('new FinishedStyle("') ? '' : code, html, write);
    sheets.push(...found.sheets.map((sheet) => [file, sheet]));
    texts.push(...found.texts.map((text) => [file, text]));
    if (!file.endsWith('.classic.js')) gather(file, await load(file));
  }
  for (const preset of Object.values(html.presets)) sheets.push(['presets', write(preset())]);
  return { sheets, texts };
}
