import type { Notation } from '../../shared/numbers/notation.js';

/**
 * After the first edit of a formatted value, which began at `start`, removes the group marks that
 * the field itself wrote. Otherwise a Backspace would turn 1,234 into 1,23, which reads as 1.23.
 */
export function dropGroupMarks(
  input: HTMLInputElement,
  start: number,
  value: number,
  notation: Notation,
): void {
  const text = input.value;
  const end = input.selectionEnd ?? 0;
  const from = Math.min(start, input.selectionStart ?? 0);
  const inserted = text.slice(from, end);
  const shown = notation.format(value);
  const tailAt = shown.length - (text.length - end);
  const isEdit = shown.slice(0, from) + inserted + shown.slice(tailAt) === text;
  // Someone who types a mark is doing the grouping.
  if (!isEdit || inserted.includes(notation.group)) return;
  const marked = notation.format(value, '\n');
  const head = marked.slice(0, from).replaceAll('\n', '') + inserted;
  const next = head + marked.slice(tailAt).replaceAll('\n', '');
  if (next === text) return;
  input.value = next;
  input.setSelectionRange(head.length, head.length);
}

/**
 * Pastes or drops several lines with tabs between them. An input would use spaces, and the cells
 * 100 and 200 would read as 100 200.
 */
export function keepLinesApart(event: ClipboardEvent | DragEvent): void {
  const input = event.currentTarget as HTMLInputElement;
  const data = 'clipboardData' in event ? event.clipboardData : event.dataTransfer;
  const text = data?.getData('text/plain').trim() ?? '';
  if (input.readOnly || !/[\n\r]/.test(text)) return;
  event.preventDefault();
  input.focus();
  input.setRangeText(
    text.replace(/[\n\r]+/g, '\t'),
    input.selectionStart ?? 0,
    input.selectionEnd ?? 0,
    'end',
  );
  input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
}
