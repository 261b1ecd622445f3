// jsdom applies no adopted stylesheet, and happy-dom drops a rule with another nested in it. What decides
// whether a query finds an element is `display` and `visibility`, so these two are read here.
import { stateOf, type View, viewOf, wrap } from './patch.js';

interface Block {
  /** A selector with `&`, an at-rule, or nothing at the top. */
  readonly condition: string;
  readonly items: (Block | [property: string, value: string])[];
}

interface Rule {
  readonly tier: number;
  readonly order: number;
  readonly block: Block;
}

const HEAD = /:where\(\.(tansy-\w+)\):not\(([_ ]+)\)\{/g;
const TOKEN = /(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^{};"'])*([{};])/g;

/** The rules of a sheet that set either property, by class name. */
const rulesOf = (sheet: CSSStyleSheet): Map<string, Rule> =>
  stateOf(sheet, 'rules', () => new Map());

/** The block whose text `body` begins with, up to its closing brace. */
function parse(body: string): Block {
  const open: Block[] = [{ condition: '', items: [] }];
  for (const [token, end] of body.matchAll(TOKEN)) {
    const text = token.slice(0, -1).trim();
    const { items } = open.at(-1)!;
    const [, property, value] = /^(display|visibility)\s*:\s*([^!]*)/.exec(text) ?? [];
    if (end === '{') items.push((open[open.length] = { condition: text, items: [] }));
    else if (property) items.push([property, value!.trim()]);
    if (end !== '}') continue;
    if (open.length === 1) break;
    open.pop();
  }
  return open[0]!;
}

function holds(element: Element, condition: string): boolean {
  if (condition.startsWith('@media'))
    return viewOf(element).matchMedia(condition.slice(6).trim()).matches;
  // Only a state of the element itself: not another element, a pseudo-element or a container.
  if (!/^&[:[.]/.test(condition) || condition.includes('::')) return false;
  const bare = condition.replace(/\[[^\]]*\]|\((?:[^()]|\([^()]*\))*\)/g, '');
  try {
    return (
      !/[\s>+~]/.test(bare.replace(/,\s*&/g, '')) && element.matches(condition.replaceAll('&', '*'))
    );
  } catch {
    return false;
  }
}

function valueIn(
  element: Element,
  { condition, items }: Block,
  property: string,
): string | undefined {
  const values = items.map((item) => {
    if (Array.isArray(item)) return item[0] === property ? item[1] : undefined;
    return valueIn(element, item, property);
  });
  // A state weighs more than the plain declarations around it.
  const value =
    values.findLast((each, at) => each && (items[at] as Block).condition?.startsWith('&')) ??
    values.findLast(Boolean);
  return value && (!condition || holds(element, condition)) ? value : undefined;
}

/** What Tansy's styles give an element itself for `display` or `visibility`. */
export function ownValue(element: Element, property: string): string | undefined {
  const names = element.getAttribute('class')?.split(' ') ?? [];
  return element.ownerDocument.adoptedStyleSheets
    .flatMap((sheet) => names.flatMap((name) => rulesOf(sheet).get(name) ?? []))
    .sort((a, b) => a.tier - b.tier || a.order - b.order)
    .map(({ block }) => valueIn(element, block, property))
    .findLast(Boolean);
}

/** Notes Tansy's rules as they go into a sheet. */
export function followRules(view: View): void {
  const { prototype } = view.CSSStyleSheet;
  stateOf(prototype, 'followed', () =>
    wrap(prototype, 'insertRule', (sheet, insert, text: string, index?: number) => {
      // An unstyled theme makes two copies, of which the last is whole.
      const head = /display|visibility/.test(text) && [...text.matchAll(HEAD)].at(-1);
      if (head) {
        const rules = rulesOf(sheet);
        const block = parse(text.slice(head.index + head[0].length));
        const order = rules.get(head[1]!)?.order ?? rules.size;
        rules.set(head[1]!, { tier: head[2]!.length, order, block });
      }
      return insert(text, index);
    }),
  );
}
