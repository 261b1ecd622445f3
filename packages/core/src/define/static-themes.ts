import { addRules } from '@tansy/html/internal';

const seen = new WeakSet<CSSStyleSheet>();
const copied = new Set<string>();
let listening = false;

function copyFrom(rules: CSSRuleList): void {
  for (const rule of rules) {
    if (rule instanceof CSSImportRule && rule.styleSheet) copyFrom(rule.styleSheet.cssRules);
    if (rule instanceof CSSLayerBlockRule) copyFrom(rule.cssRules);
    if (rule instanceof CSSSupportsRule && CSS.supports(rule.conditionText))
      copyFrom(rule.cssRules);
    if (!(rule instanceof CSSContainerRule) || !rule.conditionText.includes('--tansy-theme'))
      continue;
    const text = rule.cssText;
    if (!copied.has(text)) addRules(() => text);
    copied.add(text);
  }
}

function scan(): void {
  for (const sheet of document.styleSheets) {
    if (seen.has(sheet)) continue;
    seen.add(sheet);
    try {
      copyFrom(sheet.cssRules);
    } catch {
      // A sheet from another origin can be read only if its link has `crossorigin`.
    }
  }
}

/**
 * Copies the rules for parts out of the page's theme stylesheets, which cannot reach into shadow roots,
 * to the sheet that these adopt. Each copy still applies only under its own theme.
 */
export function shareStaticThemes(): void {
  scan();
  if (listening) return;
  listening = true;
  const onLoad = ({ target }: Event): void => {
    if (!(target instanceof HTMLLinkElement || target instanceof HTMLStyleElement)) return;
    if (target.sheet) seen.delete(target.sheet);
    scan();
  };
  document.addEventListener('load', onLoad, true);
}
