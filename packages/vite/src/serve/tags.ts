// Reads just enough of HTML to find places in index.html.

/** An opening or a closing tag. */
export interface Tag {
  /** In lower case, after a slash if it closes. */
  readonly name: string;
  readonly attributes: string;
  readonly start: number;
  /** For an element that holds only text, such as a script, this is past its closing tag. */
  readonly end: number;
}

const TAG = /<!--[^]*?-->|<(\/?[a-z][^\s/>]*)((?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*)>/gi;
const ATTRIBUTE = /\s*([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const TEXT_ONLY = /^(script|style|title|textarea|noscript)$/;

/** The tags of a page, in order. What only looks like one, in a comment or a script, is left out. */
export function tagsOf(html: string): Tag[] {
  const tags: Tag[] = [];
  const pattern = new RegExp(TAG);
  for (let found; (found = pattern.exec(html));) {
    const name = found[1]?.toLowerCase();
    if (!name) continue;
    if (TEXT_ONLY.test(name)) {
      const closing = new RegExp(`</${name}\\s*>`, 'gi');
      closing.lastIndex = pattern.lastIndex;
      if (closing.test(html)) pattern.lastIndex = closing.lastIndex;
    }
    tags.push({ name, attributes: found[2]!, start: found.index, end: pattern.lastIndex });
  }
  return tags;
}

/** An attribute's value as it is written, and where it is in the page, with the space before it. */
export function attributeOf(
  tag: Tag,
  name: string,
): { value: string; start: number; end: number } | undefined {
  const found = [...tag.attributes.matchAll(ATTRIBUTE)].find(
    (each) => each[1]!.toLowerCase() === name,
  );
  if (!found) return undefined;
  const start = afterName(tag) + found.index;
  return { value: found[2] ?? found[3] ?? found[4] ?? '', start, end: start + found[0].length };
}

/** Where an attribute can be added. */
export function afterName({ start, name }: Tag): number {
  return start + 1 + name.length;
}

/** An attribute with the space before it, or nothing if it has no value. */
export function attribute(name: string, value: string | undefined): string {
  if (value === undefined) return '';
  return ` ${name}="${value.replace(/[&"<>]/g, (found) => `&#${found.charCodeAt(0)};`)}"`;
}
