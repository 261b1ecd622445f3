import { html, type HtmlBuilder } from '@tansy/html';
import { type AnyChild, type MessagesOf, stamped } from '@tansy/html/internal';
import { applyTheme } from './apply-theme.js';
import { checkScheme, type Scheme } from './scheme.js';
import { serveTheme } from './served.js';
import { checkTheme, type Theme } from './theme.js';

const shown = new WeakMap<Element, { theme: Theme; scheme?: Scheme; remove: () => void }>();

/** A `div` around `child` that has a theme of its own. A change of theme keeps the child's DOM and state. */
export function themed<Content extends AnyChild>(
  theme: Theme,
  child: Content,
  { scheme }: { scheme?: Scheme | undefined } = {},
): HtmlBuilder<'div', MessagesOf<Content>> {
  checkTheme('themed', theme);
  checkScheme('themed', scheme);
  function apply(root: Element): void {
    const old = shown.get(root);
    if (old?.theme === theme && old.scheme === scheme) return;
    shown.set(root, { theme, scheme, remove: applyTheme(theme, { root, scheme }) });
  }
  const box = html
    .div()
    .onMount((root) => {
      // A custom element that comes back to the page mounts it again, with no render.
      apply(root);
      return () => {
        shown.get(root)?.remove();
        shown.delete(root);
      };
    })
    .onRender(apply);
  return stamped(box, () => serveTheme(theme, scheme)).add(child) as HtmlBuilder<
    'div',
    MessagesOf<Content>
  >;
}
