// What a React component needs to know of a widget, beside its props and events.
import { relative, sep } from 'node:path';
import { isTypeReferenceNode } from 'typescript/ast/is';
import { SymbolFlags, TypeFlags } from 'typescript/sync';
import { oneLine, root } from './source.js';

const CONTENT = /^((\(.*\) => )?Child|IconSource)\b/;

/** Where a prop holds content, or a function that gives some: `hint`, `optionView` or `columns.cell`. */
export function contentIn({ checker, typeOf }, member) {
  if (CONTENT.test(typeOf(member))) return [member.name];
  const unite = (type) => (type.flags & TypeFlags.Union ? type.getTypes() : [type]);
  const keys = unite(checker.getTypeOfSymbol(member))
    .filter((type) => /^readonly .*\[\]$/.test(checker.typeToString(type)))
    .flatMap((list) => unite(checker.getTypeArguments(list)[0]))
    .flatMap((item) => checker.getPropertiesOfType(item))
    .filter((each) => CONTENT.test(typeOf(each)))
    .map(({ name }) => `${member.name}.${name}`);
  return [...new Set(keys)];
}

/** A class's type parameters as they are written, and the file of each type that they name. */
export function genericsOf({ checker }, { typeParameters }) {
  if (!typeParameters) return undefined;
  const imports = {};
  function visit(node) {
    let symbol = isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName);
    if (symbol && symbol.flags & SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    if (symbol && !(symbol.flags & SymbolFlags.TypeParameter)) {
      const { fileName } = symbol.declarations[0].resolve().getSourceFile();
      imports[symbol.name] = relative(root, fileName).replaceAll(sep, '/');
    }
    node.forEachChild(visit);
  }
  typeParameters.forEach(visit);
  const textOf = (node) => oneLine(node.getSourceFile().text.slice(node.pos, node.end));
  return { text: typeParameters.map(textOf).join(', '), imports };
}
