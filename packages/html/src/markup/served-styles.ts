import type { Look } from '../builders/spec.js';
import { settings } from '../render/sheet.js';
import { breakpoints } from '../styles/breakpoints.js';
import { isContained } from '../styles/contained.js';
import { hash } from '../styles/hash.js';
import { pageTheme, requestRules, sharedRules } from '../styles/page-rules.js';
import { ruleClass, ruleText, Tier, UNSTYLED } from '../styles/rule-text.js';
import { escapeCss } from './escape.js';
import { STYLE_MARK } from './terms.js';

interface Rule {
  readonly className: string;
  readonly body: string;
  readonly tier: number;
  /** Its CSS, and that for a page with an unstyled theme. */
  readonly texts: [plain?: string, limited?: string];
  /** The last page that used it. */
  page: number;
}

// Styles may hold users' values, so what is remembered has a limit.
const MAX_RULES = 4000;
const bases = new Map<string, Rule>();
const owns = new Map<string, Rule>();
const escaped = new WeakMap<() => string, string>();
let writtenFor = breakpoints;
let pages = 0;

/** The declarations of a `style` attribute that stay within a rule. */
function contained(style: string): string {
  const kept: string[] = [];
  let piece = '';
  // A semicolon may be inside a string or a URL, and then the piece before it is still open.
  for (const next of style.split(';', 200)) {
    piece += next;
    if (!isContained(piece)) piece += ';';
    else {
      if (/^\s*[\w-]+\s*:/.test(piece)) kept.push(piece);
      piece = '';
    }
  }
  return kept.join(';');
}

/** The styles that one page uses. */
export class ServedStyles {
  readonly #page = ++pages;
  readonly #rules: Rule[] = [];
  readonly #inline = new Map<string, string>();

  constructor() {
    if (writtenFor === breakpoints) return;
    writtenFor = breakpoints;
    bases.clear();
    owns.clear();
  }

  /** Notes an element's styles, and gives their classes. */
  take({ base, style, override }: Look): string {
    const own = style + override;
    if (!own) return base && this.#take(bases, base, Tier.base);
    const first = base && `${this.#take(bases, base, Tier.base)} `;
    return first + this.#take(owns, own, Tier.instance);
  }

  #take(cache: Map<string, Rule>, body: string, tier: number): string {
    let rule = cache.get(body);
    if (!rule) {
      if (cache.size >= MAX_RULES) cache.clear();
      rule = { className: ruleClass(body, tier), body, tier, texts: [], page: 0 };
      cache.set(body, rule);
    }
    if (rule.page !== this.#page) this.#rules.push(rule);
    rule.page = this.#page;
    return rule.className;
  }

  /** Notes a `style` attribute, and gives the name of the rule that stands for it. */
  takeInline(style: string): string {
    let name = this.#inline.get(style);
    if (!name) this.#inline.set(style, (name = hash(style)));
    return name;
  }

  /** All the CSS of the page, in pieces that other pages may share. Call it in the page's request. */
  pieces(): string[] {
    const whole = new Set<string>();
    for (const write of [pageTheme().write, ...sharedRules, ...(requestRules() ?? [])]) {
      if (write && !escaped.has(write)) escaped.set(write, escapeCss(write()));
      if (write) whole.add(escaped.get(write)!);
    }
    let pieces = [...whole];
    const unstyled = pieces.some((text) => text.includes(`${UNSTYLED}-used`));
    for (const { className, body, tier, texts } of this.#rules) {
      const limited = unstyled && tier === Tier.base;
      pieces.push(
        (texts[limited ? 1 : 0] ??= escapeCss(ruleText(className, body, tier, limited && 'query'))),
      );
    }
    const { layer } = settings;
    if (layer) pieces = pieces.map((text) => `@layer ${layer}{${text}}`);
    // With the weight of three ids, as the attribute would beat any selector.
    for (const [style, name] of this.#inline)
      pieces.push(`[${STYLE_MARK}="${name}"]:not(#_#_#_){${escapeCss(contained(style))}}`);
    return pieces;
  }
}
