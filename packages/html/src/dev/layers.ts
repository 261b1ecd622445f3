import { show } from '../base/show.js';
import { warn, whenSettled } from './warn.js';

let hasLooked = false;
const seen = new Set<string>();

function rulesOf(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return [...sheet.cssRules];
  } catch {
    // It is from another origin.
    return [];
  }
}

/** The first of these classes that has a rule in Tailwind's layer of utilities. */
function utilityAmong(names: readonly string[]): string | undefined {
  const layers = [...document.styleSheets].flatMap(rulesOf) as CSSLayerBlockRule[];
  const selectors = layers
    .filter((rule) => rule.name === 'utilities')
    .flatMap((layer) => [...(layer.cssRules ?? [])] as CSSStyleRule[])
    .map((rule) => rule.selectorText);
  return selectors.length
    ? names.find((name) => selectors.includes(`.${CSS.escape(name)}`))
    : undefined;
}

/** Warns if Tailwind's utilities on these styled elements, or a theme made for it, lose for want of a layer. */
export function checkCascade(nodes: readonly Element[], settings: () => { layer?: unknown }): void {
  const names = nodes
    .flatMap((node) => [...node.classList])
    .filter((name) => !name.startsWith('tansy-') && !seen.has(name) && seen.add(name));
  if (hasLooked && !names.length) return;
  hasLooked = true;
  whenSettled(() => {
    if (!globalThis.document) return;
    const { layer } = settings();
    const wanted = getComputedStyle(document.documentElement).getPropertyValue('--tansy-layer');
    if (wanted ? wanted.trim() === layer : layer || !utilityAmong(names)) return;
    warn(
      "Tailwind's utilities and themes are in cascade layers, and lose to widgets' styles outside them. " +
        `Call configureStyles({ layer: ${show(wanted.trim() || 'components')} }) as the app starts.`,
    );
  });
}
