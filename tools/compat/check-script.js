import { parse } from 'acorn';
import { full } from 'acorn-walk';
import { entryAt, finding, lacking } from './browsers.js';

// All of it is in the promised browsers, but for the entries of `SYNTAX`. Later syntax fails to parse.
const ECMA_VERSION = 2024;
const SYNTAX = [
  [(node) => node.type === 'StaticBlock', 'classes.static.initialization_blocks'],
  [(node) => node.regex?.flags.includes('v'), 'builtins.RegExp.unicodeSets'],
  [(node) => /\(\?<[=!]/.test(node.regex?.pattern), 'regular_expressions.lookbehind_assertion'],
];

/** Where the data lists interfaces and built-ins. */
export const GROUPS = ['api', 'javascript.builtins', 'javascript.builtins.Intl'];

/** The paths of the members of every interface and built-in by name, and of their events and options. */
const members = new Map();
const note = (name, path) => members.set(name, [...(members.get(name) ?? []), path]);
for (const group of GROUPS) {
  for (const owner of Object.keys(entryAt(group))) {
    for (const name of Object.keys(entryAt(`${group}.${owner}`))) {
      note(name, `${group}.${owner}.${name}`);
    }
  }
}

/** A feature by the name of a member, if every interface that has such a member is too new. */
function onlyNew(name) {
  const paths = members.get(name) ?? [];
  return paths.every((path) => lacking(path).length) ? paths[0] : undefined;
}

/** Whether any member of this name is too new. */
export const mayBeNew = (name) => members.get(name)?.some((path) => lacking(path).length);

/** Builders make these on first use, so no script is seen to define them. */
function isBuilderMethod(name) {
  const property = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const groups = ['css.properties', 'html.elements', 'html.global_attributes', 'svg.elements'];
  return groups.some((group) => entryAt(`${group}.${property}`));
}

function globalPath(name) {
  return [`javascript.builtins.${name}`, `api.${name}`, `api.Window.${name}`].find(entryAt);
}

/** Whether `code` asks if `name` exists: by `in`, `typeof`, `?.`, `??`, `&&` or as a condition. */
export function isTested(code, name) {
  const use = String.raw`[\w$.?]*\b${name}\b`;
  return [
    String.raw`['"]${name}['"]\s*in\b`,
    String.raw`typeof ${use}`,
    String.raw`\.${name}\s*(\?|&&|\|\|)`,
    String.raw`if\s*\(!?${use}\)`,
  ].some((pattern) => new RegExp(pattern).test(code));
}

/** The names of variables and members that the script makes for itself. */
function ownNames(tree) {
  const own = new Set();
  full(tree, (node) => {
    const patterns = node.properties ?? [];
    for (const each of [node.id, node.key, node.left?.property, ...(node.params ?? [])])
      own.add(each?.name);
    for (const { key } of patterns) own.add(key?.name);
    for (const { local } of node.specifiers ?? []) own.add(local.name);
  });
  return own;
}

/** The options of a call such as `focus({ focusVisible: true })`. */
function optionPaths({ callee, arguments: given }) {
  const keys = given.flatMap((each) => each.properties ?? []).flatMap(({ key }) => key?.name ?? []);
  const methods = keys.length ? (members.get(callee.property?.name ?? callee.name) ?? []) : [];
  return keys.flatMap((key) => {
    const paths = methods
      .flatMap((path) => [
        `${path}.options_${key}_parameter`,
        `${path}.options_parameter.options_${key}_parameter`,
      ])
      .filter(entryAt);
    return paths.every((path) => lacking(path).length) ? paths.slice(0, 1) : [];
  });
}

/**
 * Each use of syntax, a global, a member, an option or an event that a promised browser lacks, and that
 * the script does not test for. With no types, an object's member is known only `byName`,
 * if nothing older has that name.
 */
export function checkScript(code, { byName = true } = {}) {
  let tree;
  try {
    tree = parse(code, { ecmaVersion: ECMA_VERSION, sourceType: 'module' });
  } catch ({ message }) {
    return finding('javascript.syntax', message, ['some']);
  }
  const own = ownNames(tree);
  const found = [];
  full(tree, (node) => {
    const add = (path, name) => {
      if (!path || !lacking(path).length || (name && isTested(code, name))) return;
      found.push(
        ...finding(path, code.slice(node.start, node.end).slice(-60).replace(/\s+/g, ' ')),
      );
    };
    for (const [matches, path] of SYNTAX) if (matches(node)) add(`javascript.${String(path)}`);
    if (node.type === 'Identifier' && !own.has(node.name)) add(globalPath(node.name), node.name);
    if (node.type === 'MemberExpression' && node.property.type === 'Identifier' && !node.computed) {
      const { name } = node.property;
      const owner = node.object.name && !own.has(node.object.name) && globalPath(node.object.name);
      // A global that is too new is reported by its own name.
      if (owner && lacking(owner).length) return;
      const exact = owner && [`${owner}.${name}_static`, `${owner}.${name}`].find(entryAt);
      add(
        exact || (byName && !own.has(name) && !isBuilderMethod(name) ? onlyNew(name) : undefined),
        name,
      );
    }
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return;
    for (const path of optionPaths(node)) add(path);
    const type = node.arguments[0]?.value;
    if (/^(on|addEventListener)$/.test(node.callee.property?.name) && typeof type === 'string')
      add(onlyNew(`${type}_event`), `on${type}`);
  });
  return found;
}
