import { relative, sep } from 'node:path';
import { isCallExpression } from 'typescript/ast/is';
import { SymbolFlags } from 'typescript/sync';
import { contentIn, genericsOf } from './read-content.js';
import { root } from './source.js';

/** The doc comment of each part, by the name given to `defineParts` and then by its own. */
function partDocs({ program, checker, doc }) {
  const docs = {};
  function visit(node) {
    if (isCallExpression(node) && node.expression.text === 'defineParts') {
      const [widget, styles] = node.arguments;
      const parts = checker.getPropertiesOfType(checker.getTypeAtLocation(styles));
      docs[widget.text] = Object.fromEntries(parts.map((part) => [part.name, doc(part)]));
    } else node.forEachChild(visit);
  }
  for (const file of program.getSourceFileNames()) {
    if (/packages\/elements\/src\/.*\.styles\.ts$/.test(file)) visit(program.getSourceFile(file));
  }
  return docs;
}

function readParts(parts, docs) {
  return Object.entries(parts).map(([name, { className }]) => ({
    name,
    class: className,
    doc: docs[/^tansy-(.*)__/.exec(className)[1]]?.[name] ?? '',
  }));
}

/** The symbols of a widget's props or events, from the types that Element records. */
function declared({ checker }, symbol, which) {
  const mark = checker
    .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
    .find((member) => member.name.includes('TYPES'));
  const type = checker.getTypeOfPropertyOfType(checker.getTypeOfSymbol(mark), which);
  return checker.getPropertiesOfType(type);
}

function slotsOf(props, { shadow, slotted }, hyphenate) {
  if (!shadow) return [];
  const slots = props
    .filter(({ name, kind }) => name === 'children' || kind === 'content')
    .map(({ name, doc }) => ({ name: name === 'children' ? '' : hyphenate(name), doc }));
  const item = {
    name: '[value]',
    doc: `The content of the item in \`${slotted}\` with that value.`,
  };
  return slotted ? [...slots, item] : slots;
}

/** Each widget among the exports of `file`, and `toast`, a function with parts. `values` is what `loadValues` gives. */
export function readWidgets(source, values, file) {
  const { elements, defineOptions, declaredProps, hyphenate } = values;
  const docs = partDocs(source);
  const typed = (member) => ({
    type: source.typeOf(member),
    accepts: source.alternatives(source.checker.getTypeOfSymbol(member)),
  });

  function readProp(Class, member) {
    const { name } = member;
    const given = Class.props[name];
    if (!given) throw new Error(`${Class.name} has the prop ${name}. Add it to its static props.`);
    const host = declaredProps(Class).find((each) => each.name === name);
    const isRequired = !(member.flags & SymbolFlags.Optional) && given.default === undefined;
    return {
      name,
      ...typed(member),
      kind: host?.kind ?? given.kind ?? given,
      default: given.default,
      required: isRequired || undefined,
      attribute: host?.attribute,
      doc: source.doc(member),
    };
  }

  function readWidget([name, symbol]) {
    const Class = elements[name];
    const define = Object.values(defineOptions).find((each) => name in each)?.[name];
    const shadow = define?.shadow ?? 'children' in Class.props;
    const props = declared(source, symbol, 'props').map((member) => readProp(Class, member));
    const declaration = symbol.declarations[0].resolve();
    return {
      name,
      tag: `tansy-${hyphenate(name).replace(/^-/, '')}`,
      file: relative(root, declaration.getSourceFile().fileName).replaceAll(sep, '/'),
      typeParameters: declaration.typeParameters?.map((each) => each.name.text),
      generics: genericsOf(source, declaration),
      content: declared(source, symbol, 'props').flatMap((member) => contentIn(source, member)),
      doc: source.doc(symbol),
      define,
      shadow,
      control: !shadow && (Class.events ?? []).includes('change'),
      props,
      events: declared(source, symbol, 'events').map((member) => ({
        name: member.name,
        ...typed(member),
        doc: source.doc(member),
      })),
      parts: readParts(Class.parts ?? {}, docs),
      slots: slotsOf(props, { ...define, shadow }, hyphenate),
    };
  }

  const widgets = source
    .exportsOf(file)
    .filter(([name]) => typeof elements[name]?.build === 'function')
    .map(readWidget);
  for (const [path, options] of Object.entries(defineOptions)) {
    const stray = Object.keys(options).find((name) => !widgets.some((each) => each.name === name));
    if (stray) throw new Error(`${path} lists ${stray}, which is no exported widget. Remove it.`);
  }
  const parts = readParts(values.toastParts, docs);
  return { widgets, toast: { name: 'toast', props: [], events: [], parts } };
}
