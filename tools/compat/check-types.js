// The built script has no types, which are what tells an iterator's `map` from an array's.
import { relative } from 'node:path';
import ts from 'typescript-6';
import { entryAt, finding } from './browsers.js';
import { GROUPS, isTested, mayBeNew } from './check-script.js';

/** The names of a type and of all that it extends, as MDN has them. */
function ownersOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(ownersOf);
  const name = type.symbol?.name.replace(/^Readonly|Constructor$/g, '');
  const bases = (type.target ?? type).getBaseTypes?.() ?? [];
  return [name === 'IteratorObject' ? 'Iterator' : name, ...bases.flatMap(ownersOf)];
}

/** Each member of the platform that TypeScript files use untested, and that a promised browser lacks. */
export function checkTypes(files, config) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const { options } = ts.getParsedCommandLineOfConfigFile(config, {}, host);
  const program = ts.createProgram(files, { ...options, lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'] });
  const checker = program.getTypeChecker();
  const found = [];
  for (const file of files) {
    const source = program.getSourceFile(file);
    const visit = (node) => {
      ts.forEachChild(node, visit);
      const isPlain = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent);
      if (!isPlain && !ts.isPropertyAccessExpression(node)) return;
      const name = (node.propertyName ?? node.name).text;
      if (!name || !mayBeNew(name)) return;
      // Working out the type of a long chain of builders is slow, and gives nothing of the platform.
      if (/^(css|html|svg|token|presets)\b|\.build\(/.test(node.getText())) return;
      const type = checker.getTypeAtLocation(isPlain ? node.parent : node.expression);
      const path = ownersOf(checker.getApparentType(type.getNonNullableType()))
        .flatMap((owner) => GROUPS.map((group) => `${group}.${owner}.${name}`))
        .find(entryAt);
      if (path && !isTested(source.text, name))
        found.push(
          ...finding(path, `${relative(process.cwd(), file)}: ${node.getText().slice(-60)}`),
        );
    };
    visit(source);
  }
  return found;
}
