// A parser turns a bare carriage return into a line feed, and drops or replaces a NUL.
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
  '\0': '\uFFFD',
};
/* oxlint-disable no-control-regex */
const IN_TEXT = /[&<\r\0]/;
const IN_ATTRIBUTE = /[&<>"\r\0]/;
const ALL_IN_TEXT = /[&<\r\0]/g;
const ALL_IN_ATTRIBUTE = /[&<>"\r\0]/g;
/* oxlint-enable no-control-regex */

const entityOf = (character: string): string => ENTITIES[character]!;

/** For short text, a loop is over before a pattern has started. */
function needsEscape(text: string, pattern: RegExp): boolean {
  if (text.length > 8) return pattern.test(text);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 39 ? code !== 32 : code === 60 || code === 62) return true;
  }
  return false;
}

/** Text, as markup. */
export function escapeText(text: string): string {
  return needsEscape(text, IN_TEXT) ? text.replace(ALL_IN_TEXT, entityOf) : text;
}

/** Text for between an attribute's quotes. It has no `<`, as a parser may be reading its tag as text. */
export function escapeAttribute(text: string): string {
  return needsEscape(text, IN_ATTRIBUTE) ? text.replace(ALL_IN_ATTRIBUTE, entityOf) : text;
}

/** The text that {@link escapeText} was given, from markup that may have tags too. */
export function textOfMarkup(markup: string): string {
  return markup
    .replace(/<[^>]*>/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&#13;', '\r')
    .replaceAll('&amp;', '&');
}

/** CSS for a `<style>`. It opens no tag, as inside an `<svg>` it could, and closes none. */
export function escapeCss(css: string): string {
  return css.replace(/\\[^<]|\\?<(?=[a-z/!?])/gi, (found) =>
    found.endsWith('<') ? '\\3c ' : found,
  );
}

/** JSON for a `<script>`, which nothing in it can end. */
export function escapeJson(json: string): string {
  return json.replaceAll('<', '\\u003c');
}
