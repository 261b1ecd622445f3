import { UNSTYLED, UNSTYLED_MARK } from '../styles/rule-text.js';

let hasQueries: boolean | undefined;

/** Whether the browser has style queries. `CSS.supports` cannot tell, so this tries one. */
export function hasStyleQueries(): boolean {
  if (hasQueries !== undefined) return hasQueries;
  const host = document.documentElement.appendChild(document.createElement('div'));
  const root = host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.insertRule(`@container not style(${UNSTYLED}: 2){p{--_found:1}}`);
  root.adoptedStyleSheets = [sheet];
  const probe = root.appendChild(document.createElement('p'));
  hasQueries = !!getComputedStyle(probe).getPropertyValue('--_found');
  host.remove();
  return hasQueries;
}

/** Marks those of `nodes` that a style query would find unstyled: it asks an element's parent. */
export function markUnstyled(nodes: readonly Element[]): void {
  // All reads come first, as each write would have the styles worked out again.
  const marks = nodes.map((node) => {
    const parent = node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot)?.host;
    return !!parent && +getComputedStyle(parent).getPropertyValue(UNSTYLED) === 1;
  });
  nodes.forEach((node, index) => node.toggleAttribute(UNSTYLED_MARK, marks[index]));
}
