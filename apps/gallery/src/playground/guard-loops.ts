import { javascriptLanguage } from '@codemirror/lang-javascript';
import { TICK } from './protocol.js';

const LOOP = /^(For|While|Do)Statement$/;
const FUNCTION = /^(FunctionDeclaration|FunctionExpression|ArrowFunction|MethodDeclaration)$/;

/** JavaScript that calls the frame's watchdog at each turn of a loop and each call. Its lines stay. */
export function guardLoops(code: string): string {
  const inserts: [at: number, text: string][] = [];
  javascriptLanguage.parser.parse(code).iterate({
    enter({ name, node }) {
      const isLoop = LOOP.test(name);
      const body = name === 'DoStatement' ? node.firstChild?.nextSibling : node.lastChild;
      if (!body || body.type.isError || !(isLoop || FUNCTION.test(name))) return;
      if (body.name === 'Block') inserts.push([body.from + 1, `${TICK}();`]);
      else if (isLoop) inserts.push([body.from, `{${TICK}();`], [body.to, '}']);
    },
  });
  inserts.sort(([a], [b]) => a - b);
  const pieces = inserts.map(([at, text], index) => code.slice(inserts[index - 1]?.[0], at) + text);
  return pieces.join('') + code.slice(inserts.at(-1)?.[0]);
}
