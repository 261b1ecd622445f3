import {
  addRules,
  adopt,
  isServing,
  markUnstyled,
  needsMarks,
  rewriteRules,
  show,
} from '@tansy/html/internal';
import { checkScheme, type Scheme } from './scheme.js';
import { MARK, servePageTheme } from './served.js';
import { checkTheme, type Theme } from './theme.js';
import { themeRules } from './to-css.js';

/** Options of {@link applyTheme}. */
export interface ApplyOptions {
  /** The element whose subtree gets the theme. By default, the whole page. */
  root?: Element;
  /** By default that of the theme around it, or the saved one, or else the system's. */
  scheme?: Scheme | undefined;
}

/** The rules of a theme in one scheme, which all its subtrees share. */
interface Use {
  readonly id: string;
  readonly removeRules: () => void;
  roots: number;
}

const applied = new WeakMap<Element, () => void>();
const uses = new WeakMap<Theme, Map<Scheme | undefined, Use>>();
let count = 0;

function useOf(theme: Theme, scheme: Scheme | undefined): Use {
  if (!uses.has(theme)) uses.set(theme, new Map());
  const known = uses.get(theme)!.get(scheme);
  if (known?.roots) return known;
  const id = String(++count);
  const removeRules = addRules(() => themeRules(theme, `[${MARK}="${id}"]`, scheme));
  const use = { id, removeRules, roots: 0 };
  uses.get(theme)!.set(scheme, use);
  if (theme.unstyled) rewriteRules({ unstyled: true });
  return use;
}

function styledIn(root: Element | ShadowRoot): Element[] {
  const inner = [...root.querySelectorAll('*')];
  const shadows = [root as Element, ...inner].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  return [...inner.filter((node) => node.hasAttribute('data-part')), ...shadows.flatMap(styledIn)];
}

/** A browser with no style queries has to be told which parts are unstyled now. */
function markAgain(root: Element): void {
  if (needsMarks()) markUnstyled(styledIn(root));
}

/**
 * Gives the page, or one subtree, a theme in place of the one it had. It changes only CSS, so nothing
 * renders again. Returns a function that takes the theme off. On a server it themes the request's page, or
 * outside a request every page.
 */
export function applyTheme(theme: Theme, options: ApplyOptions = {}): () => void {
  const { root = globalThis.document?.documentElement, scheme } = options;
  checkTheme('applyTheme', theme);
  checkScheme('applyTheme', scheme);
  if (options.root === undefined && isServing()) return servePageTheme(theme, scheme);
  if (!root?.setAttribute) {
    throw new TypeError(
      `applyTheme: the root is ${show(root)}. Give an element, or leave it out for the page.`,
    );
  }
  const use = useOf(theme, scheme);
  use.roots++;
  const remove = (): void => {
    if (applied.get(root) !== remove) return;
    applied.delete(root);
    root.removeAttribute(MARK);
    if (--use.roots === 0) use.removeRules();
    markAgain(root);
  };
  applied.get(root)?.();
  applied.set(root, remove);
  root.setAttribute(MARK, use.id);
  adopt(root);
  markAgain(root);
  return remove;
}
