import { show } from '../base/show.js';
import type { Difference } from '../render/adopt/difference.js';
import { warn } from './warn.js';

const MAX_WARNINGS = 10;
const BLOCKS =
  'address,article,aside,blockquote,details,dialog,div,dl,fieldset,figure,footer,form,h1,h2,h3,h4,h5,h6,header,hr,li,main,menu,nav,ol,p,pre,section,table,ul';
/** What a parser does not leave inside what. A button keeps a paragraph around it open. */
const MISNESTED: [outer: string, inner: string, fix?: string][] = [
  ['p', `p :is(${BLOCKS}):not(p button *)`, 'Use a <div> around it, or a <span> inside.'],
  ['table', 'table > :is(tr,td,th,col)', 'Put rows in a <tbody>, and columns in a <colgroup>.'],
  [
    'table,thead,tbody,tfoot',
    ':is(table,thead,tbody,tfoot) > :not(caption,colgroup,thead,tbody,tfoot,tr,script,style,template)',
  ],
  ['tr', 'tr > :not(td,th,script,style,template)'],
  ['form', 'form form'],
  ['a', 'a a'],
  ['li', 'li li:not(li :is(ul,ol,menu) li)', 'Put it in a list of its own.'],
  ['button', 'button button'],
  ['h1,h2,h3,h4,h5,h6', ':is(h1,h2,h3,h4,h5,h6) > :is(h1,h2,h3,h4,h5,h6)'],
  ['*', ':not(table,thead,tbody,tfoot,tr) > :is(thead,tbody,tfoot,tr,td,th)'],
];

function pathOf(node: Node | null, root: Node): string {
  const steps: string[] = [];
  for (; node instanceof Element && node !== root; node = node.parentNode) {
    const { localName } = node;
    const alike = [...(node.parentElement?.children ?? [])].filter(
      (each) => each.localName === localName,
    );
    steps.unshift(localName + (alike.length > 1 ? `:nth-of-type(${alike.indexOf(node) + 1})` : ''));
  }
  const { id, localName = 'root' } = root as Partial<Element>;
  return [id ? `#${id}` : localName, ...steps].join(' > ');
}

function describe(value: Difference['sent']): string {
  if (value instanceof Element)
    return `<${value.localName}> ${show(value.textContent)}`.replace(/ ""$/, '');
  return value === null ? 'nothing' : show(typeof value === 'string' ? value : value.textContent);
}

/** Text without what a parser, an encoding or another version of Intl may change. */
function plain(value: Difference['sent']): unknown {
  if (value instanceof Element) return value;
  const text = value instanceof Node ? value.textContent! : value;
  return text
    ?.replace(/[\0\p{Cs}]/gu, '\uFFFD')
    .replace(/\s+/g, ' ')
    .trim();
}

function isReal({ name, sent, wanted, now }: Difference): boolean {
  if (now?.() === sent) return false;
  return name ? plain(sent) !== plain(wanted) : (plain(sent) || '') !== (plain(wanted) || '');
}

function warnOfNesting(root: ParentNode): boolean {
  for (const [outers, selector, fix = 'Move it out.'] of MISNESTED) {
    const inner = root.querySelector(selector);
    const outer = inner?.parentElement?.closest(outers);
    if (!inner || !outer) continue;
    warn(
      `<${inner.localName}> cannot be inside <${outer.localName}> in markup, as at ${pathOf(inner, root)}. ` +
        `The browser moved it as it read the page, and hydration has put it back. ${fix}`,
    );
    return true;
  }
  return false;
}

/** Warns of what a server rendered otherwise than the browser. */
export function warnOfDifferences(
  root: ParentNode,
  differences: readonly Difference[],
  isMistake: (difference: Difference) => boolean,
): void {
  const real = differences.filter(isReal);
  if (!real.length || warnOfNesting(root)) return;
  const mistakes = real.filter(isMistake);
  // A node that was made anew and one that was left over, in one parent, are one difference.
  const paired = new Set<Difference>();
  let count = 0;
  for (const difference of mistakes) {
    const { host, at, name, wanted } = difference;
    if (paired.has(difference) || count++ >= MAX_WARNINGS) continue;
    const twin =
      !name && !difference.sent
        ? mistakes.find((each) => each.at === at && !each.name && !each.wanted && !paired.has(each))
        : undefined;
    if (twin) paired.add(twin);
    warn(
      `${host.name} rendered differently on the server, ${name ? `in the ${name} of` : 'inside'} ` +
        `${pathOf(at, root)}: ${describe((twin ?? difference).sent)} there, and ${describe(wanted)} here. ` +
        'Give both sides the same data, or wrap it in clientOnly().',
    );
  }
}
