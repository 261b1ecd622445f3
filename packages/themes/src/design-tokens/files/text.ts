import { fail } from '../json.js';

/** One file: its text, or its bytes. */
export type Content = string | Uint8Array | ArrayBuffer;

/** The number of the line that a position is on. */
export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}

function decode(bytes: Uint8Array, warn: (text: string) => void): string {
  const [first, second, third] = bytes;
  if (first === 0x50 && second === 0x4b && third === 3) {
    fail([], 'This is a zip archive. Unpack it, and give the folder.');
  }
  // Each format starts with an ASCII character, so even with no mark a zero byte gives UTF-16 away.
  const big = first === 0xfe || first === 0;
  const encoding = big ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const fault = `Line ${lineAt(text, text.indexOf('\ufffd'))} is not valid ${encoding.toUpperCase()}`;
    // Some letters that did decode mean damaged UTF-8, and not another encoding.
    if (encoding !== 'utf-8' || /[^\0-\x7f\ufffd]/.test(text)) {
      fail([], `${fault}. Save the file as UTF-8.`);
    }
    warn(`${fault}, so the file is read as Windows-1252. If a name looks wrong, save it as UTF-8.`);
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** The text of a file, however it was saved. */
export function textOfFile(content: Content, warn: (text: string) => void): string {
  const isView = typeof content === 'string' || ArrayBuffer.isView(content);
  const input = isView ? content : new Uint8Array(content);
  const text = typeof input === 'string' ? input : decode(input, warn);
  // The second is the mark of UTF-8, read as Latin-1. The last is how DOS ends a file.
  // oxlint-disable-next-line no-control-regex
  if (!text.includes('\0')) return text.replace(/^(?:\ufeff|ï»¿)+|\x1a$/g, '');
  // UTF-16 that was read as UTF-8. All is still there if it was ASCII but for its mark.
  const ascii = text.replace(/^\ufffd{2}/, '');
  if (/^(?:[\t-~]\0)+$|^(?:\0[\t-~])+$/.test(ascii)) return ascii.replaceAll('\0', '');
  return fail([], 'The text has zero characters. Give the bytes of the file, or save it as UTF-8.');
}
