import { type Child, each, html } from '@tansy/html';
import { keepFocus } from '../../shared/listbox/option-list.js';
import { glyph } from '../../shared/listbox/glyphs.js';
import { ignoreRepeats } from '../../shared/base/repeat-clicks.js';
import { act, type WidgetMsg } from '../../shared/base/widget.js';
import { comboboxParts } from './combobox.styles.js';

/** One value of a Combobox that takes several. */
export interface Tag {
  readonly key: unknown;
  readonly label: string;
  readonly content: Child;
  /** The name of its button. */
  readonly removeLabel: string;
  /** Left out if it may not be removed. */
  readonly remove: (() => void) | undefined;
}

/** Moves the focus along the tags and the input by an arrow key. Says whether it did. */
export function moveAmongTags(event: KeyboardEvent): boolean {
  const from = event.currentTarget as HTMLElement;
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!step || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return false;
  const box = from.closest('[data-part=values]')!;
  const stops = [...box.querySelectorAll<HTMLElement>('button, input')];
  const to = stops[stops.indexOf(from) + (box.matches(':dir(rtl)') ? -step : step)];
  if (to) event.preventDefault();
  to?.focus();
  return !!to;
}

function viewButton({ removeLabel, remove }: Tag, focusInput: () => void): Child<WidgetMsg> {
  if (!remove) return null;
  const removed = (event: UIEvent): WidgetMsg => {
    ignoreRepeats(event);
    focusInput();
    return act('remove', remove);
  };
  const onKey = (event: KeyboardEvent): WidgetMsg | undefined => {
    if (moveAmongTags(event) || !['Backspace', 'Delete'].includes(event.key)) return undefined;
    event.preventDefault();
    return removed(event);
  };
  const button = html.button().part(comboboxParts.remove).type('button').tabindex(-1);
  const named = button.aria('label', removeLabel).add(glyph('cross'));
  return named.on('mousedown', keepFocus).on('click', removed).on('keydown', onKey);
}

/** The tags. Their buttons are no tab stops: the arrow keys reach them from the input. */
export function viewTags(tags: readonly Tag[], focusInput: () => void): Child<WidgetMsg> {
  const viewTag = (tag: Tag): Child<WidgetMsg> => {
    const label = html.span().part(comboboxParts.tagLabel).add(tag.content);
    return html.span().part(comboboxParts.tag).add(label, viewButton(tag, focusInput));
  };
  return each(tags, (tag) => tag.key, viewTag);
}
