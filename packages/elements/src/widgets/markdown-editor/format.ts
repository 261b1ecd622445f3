import { checkDom } from '@tansy/html/internal';

/** Text to put in place of a range, and what to select afterwards. */
interface Edit {
  readonly from: number;
  readonly to: number;
  readonly text: string;
  readonly select: readonly [start: number, end: number];
}

/** What a shortcut does to the selection. */
export type Format = 'bold' | 'italic' | 'link';

function starsAt(text: string, at: number, step: 1 | -1): number {
  let count = 0;
  while (text[at + count * step] === '*') count++;
  return count;
}

/** What starts a list item, a task, a quote or a heading, and has to stay in front. */
const BLOCK_MARKS = /^(?:\s|>|(?:[-+*]|\d+[.)]|#+|\[[ x]\])(?=\s))*/i;

/** Marks do not reach across blocks, so each line gets its own. They come off only if all lines have them. */
function formatLines(format: Format, source: string, start: number, end: number): Edit {
  const edits: Edit[] = [];
  let at = source.slice(0, start).lastIndexOf('\n') + 1;
  for (const line of source.slice(at, end).split('\n')) {
    const from = Math.max(start, at + BLOCK_MARKS.exec(line)![0].length);
    const to = at + line.length;
    const hasWords = /[\p{L}\p{N}]/u.test(source.slice(from, to)) && !/^\s*```/.test(line);
    if (hasWords) edits.push(formatEdit(format, source, from, to));
    at = to + 1;
  }
  const adding = edits.filter(({ from, to, text }) => text.length > to - from);
  const wanted = adding.length ? adding : edits;
  const from = (at = Math.min(start, wanted[0]?.from ?? start));
  let text = '';
  for (const edit of wanted) {
    text += source.slice(at, edit.from) + edit.text;
    at = edit.to;
  }
  text += source.slice(at, end);
  return { from, to: Math.max(at, end), text, select: [from, from + text.length] };
}

/** The edit that gives a selection a format, or takes off one that it has. */
function formatEdit(format: Format, source: string, start: number, end: number): Edit {
  if (format !== 'link' && source.slice(start, end).trim().includes('\n'))
    return formatLines(format, source, start, end);
  // Marks count only where they touch the words.
  while (start < end && /[\s*]/.test(source[start]!)) start++;
  while (start < end && /[\s*]/.test(source[end - 1]!)) end--;
  const inner = source.slice(start, end);
  if (format === 'link') {
    const isUrl = /^https?:\/\/\S+$/.test(inner);
    const caret = isUrl || !inner ? start + 1 : end + 3;
    return {
      from: start,
      to: end,
      text: isUrl ? `[](${inner})` : `[${inner}]()`,
      select: [caret, caret],
    };
  }
  const size = format === 'bold' ? 2 : 1;
  const around = Math.min(starsAt(source, start - 1, -1), starsAt(source, end, 1));
  if (format === 'bold' ? around >= 2 : around % 2 === 1) {
    return { from: start - size, to: end + size, text: inner, select: [start - size, end - size] };
  }
  const mark = '*'.repeat(size);
  return { from: start, to: end, text: mark + inner + mark, select: [start + size, end + size] };
}

/** Formats a text area's selection as one step of the browser's own undo history. */
export function applyFormat(area: HTMLTextAreaElement, format: Format): void {
  if (!area.matches(':read-write')) return;
  const { from, to, text, select } = formatEdit(
    format,
    area.value,
    area.selectionStart,
    area.selectionEnd,
  );
  area.focus();
  area.setSelectionRange(from, to);
  checkDom(area.ownerDocument, 'execCommand');
  // Nothing newer can add to that history.
  if (!area.ownerDocument.execCommand(text ? 'insertText' : 'delete', false, text)) {
    area.setRangeText(text);
    area.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }
  area.setSelectionRange(...select);
}
