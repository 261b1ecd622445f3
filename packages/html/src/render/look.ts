import type { Look } from '../builders/spec.js';
import { Tier } from '../styles/rule-text.js';
import { adoptLater, needsMarks, releaseRule, type Rule, takeRule } from './sheet.js';

/** An element's styles, as rules of the shared stylesheet. Many elements may have the same one. */
export class SheetLook implements Look {
  #users = 0;
  #rules: Rule[] = [];
  #classes = '';

  constructor(
    readonly base: string,
    readonly style: string,
    readonly override: string,
  ) {}

  take(node?: Element): string {
    if (!this.#users) {
      const own = this.style + this.override;
      this.#rules = this.base ? [takeRule(this.base, Tier.base)] : [];
      if (own) this.#rules.push(takeRule(own, Tier.instance));
      this.#classes = this.#rules.map((rule) => rule.className).join(' ');
    }
    this.#users++;
    if (node && this.#classes) adoptLater(node);
    return this.#classes;
  }

  release(): void {
    if (!--this.#users) this.#rules.forEach(releaseRule);
  }

  matches(other: Look | undefined): boolean {
    const { base, style, override } = this;
    const same = other?.base === base && other.style === style && other.override === override;
    // An element that may need a mark has to be seen.
    return same && !needsMarks();
  }
}
