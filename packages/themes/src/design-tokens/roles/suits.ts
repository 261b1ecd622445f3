import { contrast, over, shadeOf, type Color } from '../../color/color.js';
import type { ColorName, Palette } from '../../color/pairs.js';

const isGrey = (color: Color): boolean => shadeOf(color).c < 0.04;

function isSameHue(one: Color, other: Color): boolean {
  const turn = Math.abs(shadeOf(one).h - shadeOf(other).h);
  return isGrey(one) || isGrey(other)
    ? isGrey(one) === isGrey(other)
    : Math.min(turn, 360 - turn) < 45;
}

/** Whether an unusual colour could still be meant, by a token that has the role's plainest name. */
export function mayBeMeant(name: ColorName, color: Color, canvas: Color): boolean {
  const { l, c } = shadeOf(color);
  const onPage = contrast(color, canvas);
  if (name === 'canvas') return color.alpha === 1;
  if (name === 'border') return onPage > 1.03;
  // A pastel. A grey that is so near the page is a surface.
  const isSeen = onPage > 1.1 || c > shadeOf(canvas).c + 0.025;
  return name === 'accent' && color.alpha > 0.7 && l > 0.7 && c > 0.025 && isSeen;
}

/**
 * Whether a colour could be meant for a role, beside those that are known. It tells a `text.primary`
 * from a `primary.text`, and is no audit: a designer's poor contrast passes.
 */
export function suits(
  name: ColorName,
  color: Color,
  known: Palette & { canvas: Color; text: Color },
): boolean {
  const { canvas, text } = known;
  const { l, c } = shadeOf(color);
  const onPage = contrast(color, canvas);
  const holdsText = contrast(text, over(color, canvas)) >= 4;
  const tone = /accent|neutral|success|warning|danger/i.exec(name)?.[0].toLowerCase() as ColorName;
  const solid = known[tone];
  if (name === 'canvas') return color.alpha === 1 && (l > 0.85 || l < 0.4) && c < 0.1;
  if (name === 'text') return onPage >= 4;
  if (name === 'textMuted') return onPage >= 3 && c < 0.08 && onPage < contrast(text, canvas);
  if (name === 'border') return onPage > 1.03 && onPage < 4;
  if (name === 'borderStrong' || name === 'focus') return onPage >= 3;
  if (name === 'backdrop') return true;
  if (!tone) return color.alpha === 1 && onPage < 1.45 && holdsText;
  if (name.includes('Soft')) return onPage > 1.02 && onPage < 2 && holdsText;
  if (name.endsWith('Text'))
    return onPage >= 4.5 && (solid ? isSameHue(color, solid) : !isGrey(color));
  if (name.startsWith('on')) return !!solid && contrast(color, over(solid, canvas)) >= 2;
  if (name.endsWith('Hover')) {
    return (
      !!solid &&
      color.alpha > 0.7 &&
      isSameHue(color, solid) &&
      contrast(color, over(solid, canvas)) < 2
    );
  }
  // A pale yellow is a fill though it hardly differs from a white page in lightness.
  return (
    color.alpha > 0.7 &&
    (onPage >= 1.6 || c > 0.09) &&
    (tone === 'accent' || tone === 'neutral' || !isGrey(color))
  );
}
