import { toCss } from 'tansy-ui/themes';
import { pack, unpack } from '../links.js';
import { hrefOf } from '../router.js';
import { type Draft, DRAFT_VERSION, themeOf } from './draft.js';

const THEME_LINK = { version: DRAFT_VERSION, kilobytes: 2000 };

/** An address that opens the studio with this draft. */
export async function linkTo(draft: Draft): Promise<string> {
  return new URL(
    hrefOf(
      `studio?theme=${await pack(THEME_LINK, JSON.stringify({ ...draft, source: undefined }))}`,
    ),
    location.href,
  ).href;
}

function parseDraft(text: string): Draft {
  try {
    const draft = JSON.parse(text) as Draft;
    if (typeof draft.base === 'string' && draft.tokens !== null) return draft;
  } catch {
    // The parser's words would mean nothing to someone who only followed a link.
  }
  throw new Error('It holds no theme. Ask for a link made with the studio’s Share button.');
}

/** The draft in a link. Throws, with the cause, if there is none. */
export async function draftFromLink(packed: string): Promise<Draft> {
  const {
    name,
    base,
    file,
    brand,
    density,
    tokens = {},
  } = parseDraft(await unpack(THEME_LINK, packed));
  const draft = { name, base, file, brand, density, tokens };
  // Someone else's theme must not tell a server of theirs who opened it.
  if (/(url|src|image-set|image)\(|\\/i.test(toCss(themeOf(draft)).replace(/"[^"\\]*"/g, ''))) {
    throw new Error('Its theme would load a file from somewhere. Ask for it as a token file.');
  }
  return draft;
}
