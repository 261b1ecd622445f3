import { renderFragment } from '@tansy/core/internal';
import { checkAttributeName, escapeAttribute, hash, type Stamp, VOID } from '@tansy/html/internal';
import { createElement, Fragment, type ReactNode, version } from 'react';
import { layoutRules } from './layout.js';
import { builderOf, type Given, type Kind, PropSorter, type Sorted } from './props.js';
import type { TansyProviderProps } from './provider.js';
import type { Slot, SlotOwner } from './slot.js';
import { declarationsOf } from './style.js';
import { CONTENT } from './tags.js';

/** A widget's part in a server's page. */
export interface Served {
  /** For the host's attribute. */
  readonly state: string;
  readonly skeleton: ReactNode;
  readonly styles: ReactNode;
}

/** The way to some slots. A slot itself has no branches. */
interface Branch {
  readonly branches: Branch[];
  slot?: ReactNode[];
}

const TAGS = /<!--.*?-->|<(\/?)([a-z][^\s>]*)[^>]*>/gi;
// React 19 gathers styles in the head, and sends each once.
const HOISTS = !version.startsWith('18.');
const MAX_NAMES = 4000;
const names = new Map<string, string>();

/** Writes markup that may leave tags open, which React has no way for. It adds an empty template on each side. */
function raw(markup: string): ReactNode {
  return createElement('template', {
    dangerouslySetInnerHTML: { __html: `</template>${markup}<template>` },
  });
}

function listOf({ branches, slot }: Branch, last: ReactNode = null): ReactNode {
  const children = slot ?? [...branches.flatMap((branch) => [null, listOf(branch)]), last];
  return createElement(Fragment, null, ...children);
}

/** The markup with each content in its slot, in the lists that skeleton.ts describes. */
function skeletonOf(markup: string, contents: ReactNode[]): ReactNode {
  const open: Branch[] = [{ branches: [] }];
  let written = 0;
  for (const { 0: tag, 1: slash, 2: name, index } of contents.length ? markup.matchAll(TAGS) : []) {
    if (!name || VOID.test(name)) continue;
    if (slash) {
      const closed = open.pop()!;
      if (closed.slot || closed.branches.length) open.at(-1)!.branches.push(closed);
    } else if (name === CONTENT) {
      const before = markup.slice(written, (written = index + tag.length));
      open.push({ branches: [], slot: [raw(before), contents.shift(), null] });
    } else open.push({ branches: [] });
  }
  return listOf(open[0]!, raw(markup.slice(written)));
}

function stampsOf({ props, main, root, style }: Sorted): Stamp[] {
  const css = declarationsOf(style).map((declaration) => declaration.join(':'));
  const toRoot: Stamp = (_, own) => ({
    ...root,
    style: css.length ? [own('style') ?? [], css].flat().join(';') : undefined,
  });
  const toMain: Stamp = (_, own) => (own('id') === props.id ? main : undefined);
  for (const name of [...Object.keys(main), ...Object.keys(root)]) checkAttributeName(name);
  return Object.keys(main).length ? [toRoot, toMain] : [toRoot];
}

function hoisted(css: string, nonce: string | undefined): ReactNode {
  if (names.size >= MAX_NAMES) names.clear();
  if (!names.has(css)) names.set(css, `tansy-${hash(css)}`);
  const href = names.get(css);
  return createElement('style', {
    key: href,
    href,
    precedence: 'tansy',
    nonce,
    dangerouslySetInnerHTML: { __html: css },
  });
}

/** Renders a widget to text, around the React nodes that it shows. */
export const serve:
  | ((kind: Kind, given: Given, id: string, settings: TansyProviderProps) => Served)
  | undefined = (kind, given, id, { locale, timeZone, nonce }) => {
  const slots: Slot[] = [];
  const owner = { note: (slot: Slot) => void slots.push(slot) } as SlotOwner;
  const sorted = new PropSorter(kind, owner).sort(given);
  const child = builderOf(kind, sorted, () => {});
  const { markup, styles, state } = renderFragment(
    child,
    { id, locale, timeZone },
    stampsOf(sorted),
  );
  const contents = slots.map(({ $content }) => $content);
  const css = [layoutRules(), ...styles];
  if (HOISTS)
    return {
      state,
      skeleton: skeletonOf(markup, contents),
      styles: css.map((each) => hoisted(each, nonce)),
    };
  const inline = `<style${nonce ? ` nonce="${escapeAttribute(nonce)}"` : ''}>${css.join('')}</style>`;
  return { state, skeleton: skeletonOf(inline + markup, contents), styles: null };
};
