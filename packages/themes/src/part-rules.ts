import { partClass } from '@tansy/core/internal';
import { token } from '@tansy/elements';
import type { Style } from '@tansy/html';
import { compile, familyClass, textOf, Tier, weighted } from '@tansy/html/internal';
import { FAMILIES, type Theme } from './theme.js';

const of = (family: string): string => `.${familyClass(family)}`;

/** Each part that is showing the focus ring. */
const RINGED = [
  `${of('focusRing')}:focus-visible`,
  `${of('ringAround')}:has(:focus-visible)`,
  `${of('fieldBox')}:has(:is(input, textarea, [role=combobox]):focus)`,
  `input:focus ~ ${of('fieldBox')}[data-active]`,
].join(', ');

const INVALID =
  `:is(${of('fieldBox')}, ${of('toggle')})` +
  ':is([aria-invalid=true], :has([aria-invalid=true]), [aria-invalid=true] ~ *)';

/** A theme's border would win over the widget's mark of an error. So the mark comes again, unless it has its own. */
function keepInvalid(text: string): string {
  const borders = text.match(/(?<![\w-])border(?![\w-]*radius)[\w-]*:[^;]*/g);
  if (!borders || text.includes('invalid')) return text;
  const isBare = borders.every((border) => /:\s*(0\w*|none)$/.test(border));
  const edge = isBare ? 'border-block-end:2px solid;' : '';
  return `${text}&:where(${INVALID}){${edge}border-color:${token.color.danger};}`;
}

/** A theme's rules for parts. All weigh the same, so a widget's own part wins by coming later. */
export function partRules({ shared = {}, parts }: Theme): string[] {
  const rule = (selector: string, text: string): string =>
    compile(weighted(selector, Tier.theme), text);
  const families = FAMILIES.flatMap((name) => {
    const text = shared[name] && textOf(shared[name]);
    if (!text) return [];
    if (name === 'focusRing') return rule(RINGED, keepInvalid(text));
    return rule(of(name), /^(fieldBox|toggle)$/.test(name) ? keepInvalid(text) : text);
  });
  const own = Object.entries<Record<string, Style>>(parts).flatMap(([widget, styles]) =>
    Object.entries(styles).map(([part, style]) =>
      rule(`.${partClass(widget, part)}`, keepInvalid(textOf(style))),
    ),
  );
  return [...families, ...own];
}
