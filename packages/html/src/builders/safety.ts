import { advice, warnOfScriptText, warnOfScriptUrl } from '#dev/html';
import { fault } from '../base/fault.js';
import { show } from '../base/show.js';
import type { Tag } from './spec.js';

// The last four are how an SVG animation sets another attribute, `href` included.
const URL_NAMES = /^((xlink:)?href|src|(form)?action|data|to|from|by|values)$/i;
const SCRIPT_URL = /^(javascript|vbscript):/;
const DOCUMENT_URL = /^data:[^,;]*(html|xml|script|xsl)/;
const SHOWS_ONLY_IMAGES = /^(img|image|feImage|source|input|link)$/;

/** Whether an attribute or a property of this name may hold a URL that runs script. */
export function holdsUrl(name: string): boolean {
  return URL_NAMES.test(name);
}

/** The URL, or `undefined` if it would run script. It is data, so the view goes on without it. */
export function safeUrl(tag: Tag, name: string, url: string): string | undefined {
  const runsScript = (name === 'values' ? url.split(';') : [url]).some((text) => {
    // Browsers skip spaces and control characters before a scheme, and some within it.
    const plain = text.replace(/^[\0- ]+|[\t\n\r]/g, '').toLowerCase();
    if (tag.name === 'script' && plain.startsWith('data:')) return true;
    return (
      SCRIPT_URL.test(plain) || (DOCUMENT_URL.test(plain) && !SHOWS_ONLY_IMAGES.test(tag.name))
    );
  });
  if (!runsScript) return url;
  warnOfScriptUrl(tag, name, url);
  return undefined;
}

/** Throws unless `name` is an attribute that can hold nothing but data. */
export function checkAttributeName(name: string): void {
  if (!/^[a-z_][\w.:-]*$/i.test(name)) {
    throw fault(`${show(name)} is no attribute name.`, advice('Use letters, digits and hyphens.'));
  }
  if (/^(on|srcdoc$)/i.test(name)) {
    throw fault(
      `The attribute ${show(name)} is refused: it would turn text into script or markup.`,
      advice('Use .on() for events and unsafeHtml() for trusted markup.'),
    );
  }
}

/** Throws if a DOM property would turn its value into markup or script. */
export function checkPropertyName(tag: Tag, name: string): void {
  const code = tag.name === 'script' && /^(text|textContent|innerText)$/.test(name);
  if (
    code ||
    /^((inner|outer)HTML|srcdoc)$/.test(name) ||
    (name === 'protocol' && /^a(rea)?$/.test(tag.name))
  ) {
    throw fault(
      `The property ${show(name)} is refused: it would turn text into script or markup.`,
      advice('Use .add() for text and unsafeHtml() for trusted markup.'),
    );
  }
}

/** The children that a `<script>` may have: data such as JSON-LD, never code. */
export function scriptChildren(
  type: string | undefined,
  children: readonly unknown[],
): readonly unknown[] {
  if (type && /^application\/([\w.-]+\+)?json$/.test(type)) return children;
  warnOfScriptText(children);
  return [];
}
