import { partClass } from '@tansy/core/internal';
import { token } from '@tansy/elements';
import type { Style } from '@tansy/html';
import { compile, familyClass, textOf, Tier, weighted } from '@tansy/html/internal';
import { FAMILIES, type Theme } from './theme.js';

const of = (family: string): string => `.${familyClass(family)}`;

/** What Markdown makes of a document has no parts. */
const PROSE = `.${partClass('markdown', 'root')}`;

/** The members of a family, where they are not just the parts that have its class. */
const MEMBERS: Partial<Record<string, string>> = {
  heading: `${of('heading')}, ${PROSE} [data-depth]`,
  focusRing: [
    `${of('focusRing')}:focus-visible`,
    `${of('ringAround')}:has(:focus-visible)`,
    `${of('fieldBox')}:has(:is(input, textarea, [role=combobox]):focus)`,
    `input:focus ~ ${of('fieldBox')}[data-active]`,
    `${PROSE} :focus-visible`,
  ].join(', '),
};

const WRONG = '[aria-invalid=true]';

/** Each part whose edge marks an error. */
const INVALID = [
  `${of('fieldBox')}:is(${WRONG}, :has(${WRONG}), ${WRONG} ~ *)`,
  `${of('toggle')}:is(${WRONG}, ${WRONG} *)`,
  `${of('surface')}${WRONG}`,
].join(', ');

const EDGES = /(?<![\w-])(border(?![\w-]*radius)|outline(?!-offset))[\w-]*:[^;]*/g;
const NO_BORDER = /^border(-width|-style)?:\s*(0[a-z]*|none)$/;
const OWN_MARK = /(?<!:not\([^)]*)invalid[^{};]*\{[^}]*(border|outline|box-shadow)/;

/** A theme's edge would win over the widget's mark of an error. So the mark comes again, unless it has its own. */
function keepInvalid(text: string): string {
  const edges = text.match(EDGES);
  if (!edges || OWN_MARK.test(text)) return text;
  const { danger } = token.color;
  const line = edges.some((edge) => NO_BORDER.test(edge)) ? 'border-block-end:2px solid;' : '';
  const ring = edges.some((edge) => edge.startsWith('outline')) ? `outline-color:${danger};` : '';
  return `${text}&:where(${INVALID}){${line}border-color:${danger};${ring}}`;
}

/** A theme's rules for parts. All weigh the same, so a widget's own part wins by coming later. */
export function partRules({ shared = {}, parts }: Theme): string[] {
  const rule = (selector: string, text: string): string =>
    compile(weighted(selector, Tier.theme), text);
  const families = FAMILIES.flatMap((name) => {
    const text = shared[name] && textOf(shared[name]);
    if (!text) return [];
    const hasMark = /^(fieldBox|toggle|surface|focusRing)$/.test(name);
    return rule(MEMBERS[name] ?? of(name), hasMark ? keepInvalid(text) : text);
  });
  const own = Object.entries<Record<string, Style>>(parts).flatMap(([widget, styles]) =>
    Object.entries(styles).map(([part, style]) =>
      rule(`.${partClass(widget, part)}`, keepInvalid(textOf(style))),
    ),
  );
  return [...families, ...own];
}
