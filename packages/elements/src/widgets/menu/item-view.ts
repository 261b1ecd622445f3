import { html, type HtmlBuilder } from '@tansy/html';
import { glyph } from '../../shared/icons/glyph.js';
import { iconView } from '../../shared/icons/icon-view.js';
import type { MenuAction, MenuItem, Submenu } from './menu-item.js';
import { menuParts as parts } from './menu.styles.js';
import { parseShortcut, shortcutAria, shortcutText } from '../../shared/listbox/shortcut.js';
import type { shortcutStrings } from '../../shared/listbox/shortcut.strings.js';

const MARKS = {
  checkbox: 'm3 8.5 3.5 3.5L13 4.5',
  radio: 'M8 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4m0 1.25a.75.75 0 1 0 0 1.5.75.75 0 0 0 0-1.5',
};

const FIELDS = [
  'label',
  'icon',
  'disabled',
  'items',
  'type',
  'checked',
  'tone',
  'shortcut',
] as const;

/** All that an item shows: it has room for what any item of its menu has, so that their labels line up. */
export type ItemLook<Value> = readonly [
  item: MenuAction<Value> | Submenu<Value>,
  checks: boolean,
  icons: boolean,
  words: typeof shortcutStrings,
  ...fields: unknown[],
];

/** Gives what each item of one menu shows. */
export function itemLooks<Value>(
  items: readonly MenuItem<Value>[],
  words: typeof shortcutStrings,
): (item: MenuAction<Value> | Submenu<Value>) => ItemLook<Value> {
  const rows = items.filter((item) => item !== 'separator');
  const checks = rows.some((item) => !item.items && item.type);
  const icons = rows.some((item) => item.icon);
  return (item) => [
    item,
    checks,
    icons,
    words,
    ...FIELDS.map((name) => (item as MenuAction<Value>)[name]),
  ];
}

/** Draws an item. */
export function itemView<Value>([item, checks, icons, words]: ItemLook<Value>): HtmlBuilder<'div'> {
  const { type, checked, tone, shortcut }: Partial<MenuAction<Value>> = item.items ? {} : item;
  const keys = shortcut ? parseShortcut('Menu', shortcut) : undefined;
  const shown = html.kbd().part(parts.shortcut).aria('hidden', true);
  return html
    .div()
    .part(parts.item)
    .role(type ? `menuitem${type}` : 'menuitem')
    .tabindex(-1)
    .aria('checked', type && !!checked)
    .aria('disabled', item.disabled || undefined)
    .aria('haspopup', item.items && 'menu')
    .aria('keyshortcuts', keys && shortcutAria(keys))
    .dataset('tone', tone)
    .add(
      checks &&
        html
          .span()
          .part(parts.check)
          .add(type && checked && glyph(MARKS[type])),
      icons && iconView(item.icon).part(parts.icon),
      html.span().part(parts.label).add(item.label),
      keys && shown.add(html.bdi().dir('ltr').add(shortcutText(keys, words))),
      item.items && html.span().part(parts.arrow).add(glyph('m6 4 4 4-4 4')),
    );
}
