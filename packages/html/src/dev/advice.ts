/** What to do about an error. In production it gives nothing, and bundlers drop the text. */
export function advice(text: string): string | void {
  return text;
}
