import { checkCascade, checkStyleRoot } from '#dev/html';
import { server } from '../base/server.js';
import { afterCommit } from './commit.js';
import { foreignScope } from './scope.js';
import { ruleClass, ruleText, type Settings, Tier, UNSTYLED } from '../styles/rule-text.js';
import { hasStyleQueries, markUnstyled } from './unstyled.js';

/** One rule of the shared stylesheet. */
export interface Rule {
  /** Its CSS under the present settings. */
  readonly write: () => string;
  readonly className: string;
  /** The style that it was made from, and where that is remembered. */
  readonly body: string;
  readonly cache: Map<string, Rule> | undefined;
  users: number;
}

// Unused rules stay a while, since a style that has just gone often comes back.
const MAX_UNUSED = 200;

const caches: Record<number, Map<string, Rule>> = {};
let rules: Rule[] = [];
let unused = 0;
let keepers = 0;
/** A constructed sheet belongs to one document, so each frame has a copy. */
const sheets = new Map<Document, CSSStyleSheet>();
const awaitingRoot: Element[] = [];

/** What {@link rewriteRules} has set. */
export let settings: Settings = {};

/** Lets go of a rule that {@link takeRule} gave. */
export function releaseRule(rule: Rule): void {
  if (--rule.users === 0 && ++unused > MAX_UNUSED && !keepers) sweep();
}

/** Takes the shared rule for the style `body`. */
export function takeRule(body: string, tier: number): Rule {
  const cache = (caches[tier] ??= new Map<string, Rule>());
  let next = cache.get(body);
  if (!next) {
    const className = ruleClass(body, tier);
    const write = (): string =>
      ruleText(
        className,
        body,
        tier,
        tier === Tier.base && mayBeUnstyled() && (hasStyleQueries() ? 'query' : 'mark'),
      );
    next = { write, className, body, cache, users: 0 };
    cache.set(body, next);
    insert(next);
  } else if (next.users === 0) unused--;
  next.users++;
  return next;
}

/** Whether unstyled elements have to be marked, as the browser cannot find them by a query. */
export function needsMarks(): boolean {
  return !!settings.unstyled && !hasStyleQueries();
}

/** Whether styles are for a page that a server writes: there is a request, or no DOM. */
export function isServing(): boolean {
  return !globalThis.document || !!server?.inRequest();
}

/** Adds whole rules to the shared stylesheet, until the returned function is called. */
export function addRules(write: () => string): () => void {
  const rule: Rule = {
    write,
    className: '',
    body: '',
    cache: undefined,
    users: 1,
  };
  insert(rule);
  return () => {
    rule.users = 0;
    sweep();
  };
}

/** A theme's static stylesheet cannot call us, so it leaves word on the root. */
function mayBeUnstyled(): boolean {
  return (settings.unstyled ??= !!getComputedStyle(document.documentElement).getPropertyValue(
    `${UNSTYLED}-used`,
  ));
}

/** Each is one group, whatever it holds, so that it has one index in the sheet. */
function cssOf(rule: Rule): string {
  return `@${settings.layer ? `layer ${settings.layer}` : 'media all'}{${rule.write()}}`;
}

function fill(sheet: CSSStyleSheet): void {
  sheet.replaceSync('');
  for (const [index, rule] of rules.entries()) sheet.insertRule(cssOf(rule), index);
}

/** Changes the settings, and writes every rule again. */
export function rewriteRules(changes: Settings): void {
  if (changes.unstyled && settings.unstyled) return;
  settings = { ...settings, ...changes };
  sheets.forEach(fill);
}

function insert(rule: Rule): void {
  adopt(document);
  for (const sheet of sheets.values()) sheet.insertRule(cssOf(rule), rules.length);
  rules.push(rule);
}

/** Leaves unused rules in place until the returned function is called. */
export function keepRules(): () => void {
  keepers++;
  return () => {
    if (--keepers === 0 && unused > MAX_UNUSED) sweep();
  };
}

function sweep(): void {
  for (let index = rules.length; index--;) {
    const rule = rules[index]!;
    if (rule.users) continue;
    rule.cache?.delete(rule.body);
    for (const sheet of sheets.values()) sheet.deleteRule(index);
  }
  rules = rules.filter((rule) => rule.users);
  unused = 0;
}

/** Has the document or shadow root around `node` adopt the shared stylesheet. */
export function adopt(node: Node): void {
  const top = node.getRootNode() as Document | ShadowRoot;
  const owner = top.ownerDocument ?? (top as Document);
  const root = top.adoptedStyleSheets ? top : owner;
  if (!owner.defaultView) return;
  checkStyleRoot(root);
  let sheet = sheets.get(owner);
  if (!sheet) {
    for (const closed of sheets.keys()) if (!closed.defaultView) sheets.delete(closed);
    sheets.set(owner, (sheet = new owner.defaultView.CSSStyleSheet()));
    fill(sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}

/** Like {@link adopt}, once the commit has put `node` in its place. */
export function adoptLater(node: Element): void {
  if (awaitingRoot.push(node) > 1) return;
  afterCommit(foreignScope.host, () => {
    const nodes = awaitingRoot.splice(0);
    for (const root of new Set(nodes.map((each) => each.getRootNode()))) adopt(root);
    if (needsMarks()) markUnstyled(nodes);
    checkCascade(nodes, () => settings);
  });
}
