import { isTab, leftToInputMethod } from '../../shared/base/key-events.js';
import { act, type WidgetMsg } from '../../shared/base/widget.js';
import type { Editor } from './editor.js';
import { moveAmongTags } from './tags.js';

function arrow<Value>(editor: Editor<Value>, step: number, altKey: boolean): void {
  const { list, open } = editor.dropdown;
  if (altKey) return step > 0 ? editor.open() : editor.close();
  editor.open();
  if (open || !list.active) editor.move(step, true);
}

/** Answers a key in the input of a Combobox. */
export function onKey<Value>(
  editor: Editor<Value>,
  event: KeyboardEvent & { currentTarget: HTMLInputElement },
  multiple: boolean,
): WidgetMsg | undefined {
  const { key, currentTarget: input } = event;
  const { list, open, locked } = editor.dropdown;
  const also = (action: () => void): WidgetMsg => act('key', action);
  const instead = (action: () => void): WidgetMsg => {
    event.preventDefault();
    return also(action);
  };
  if (leftToInputMethod(event)) return undefined;
  if (locked || (multiple && input.selectionEnd === 0 && moveAmongTags(event))) return undefined;
  if (isTab(event)) return editor.steered ? also(() => editor.pick(editor.steered!)) : undefined;
  switch (key) {
    case 'ArrowDown':
    case 'ArrowUp':
      return instead(() => arrow(editor, key === 'ArrowDown' ? 1 : -1, event.altKey));
    case 'PageDown':
    case 'PageUp':
      return open ? instead(() => editor.move(key === 'PageDown' ? 10 : -10)) : undefined;
    case 'ArrowLeft':
    case 'ArrowRight':
    case 'Home':
    case 'End':
      return also(() => list.rest());
    case 'Backspace': {
      const last = editor.selection.values.at(-1);
      // A key that is held to wipe the text stops short of the tags.
      if (!multiple || input.value || event.repeat || last === undefined) return undefined;
      return instead(() => editor.selection.remove(last));
    }
    case 'Escape':
      // An open list is the layer stack's to close.
      return open || editor.draft === undefined ? undefined : instead(() => editor.revert());
    case 'Enter': {
      const { active } = list;
      if (open && active) return instead(() => editor.pick(active));
      // Until the answer comes, nobody knows what the text means.
      if (editor.unanswered) return instead(() => editor.enterLater());
      if (editor.search.state === 'loading') return instead(() => {});
      if (!editor.committal) return instead(() => editor.open());
      // The form goes on to submit.
      return also(() => {
        editor.commit();
        editor.close();
      });
    }
    default:
      return undefined;
  }
}
