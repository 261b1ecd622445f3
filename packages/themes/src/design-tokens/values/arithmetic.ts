/** A number with its unit, which may be none. */
interface Amount {
  readonly size: number;
  readonly unit: string;
}

const LONGEST = 1000;
const PIECE = /(\s*)(?:((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z]+|%)?|([a-z]+\(|\*\*|\S))/giy;
/** The pixels in a `rem`, unless a page says otherwise. */
export const ROOT_FONT_SIZE = 16;

const FUNCTIONS: Record<string, (...sizes: number[]) => number> = {
  roundto: (size, places = 0) => Math.round(size * 10 ** places) / 10 ** places,
  round: Math.round,
  floor: Math.floor,
  ceil: Math.ceil,
  abs: Math.abs,
  sqrt: Math.sqrt,
  pow: Math.pow,
  min: Math.min,
  max: Math.max,
};

const NOTHING: Amount = { size: NaN, unit: '' };

/** Amounts in one unit. A bare number takes that of the others, as in Tokens Studio. */
function alike(amounts: Amount[]): [sizes: number[], unit: string] {
  const units = [...new Set(amounts.map(({ unit }) => unit).filter(Boolean))].sort().join();
  const inPixels = ({ size, unit }: Amount): number =>
    unit === 'rem' ? size * ROOT_FONT_SIZE : size;
  if (units === 'px,rem') return [amounts.map(inPixels), 'px'];
  return units.includes(',') ? [[NaN, NaN], ''] : [amounts.map(({ size }) => size), units];
}

function apply(operator: string, left: Amount, right: Amount): Amount {
  if (operator === '*' && left.unit && right.unit && (left.unit === '%') !== (right.unit === '%')) {
    return {
      size: (left.size * right.size) / 100,
      unit: (left.unit + right.unit).replace('%', ''),
    };
  }
  const [[a = NaN, b = NaN], unit] = alike([left, right]);
  if (operator === '/') return { size: a / b, unit: left.unit && right.unit ? '' : unit };
  return { size: { '+': a + b, '-': a - b, '*': a * b }[operator] ?? a ** b, unit };
}

/**
 * The result of the arithmetic that Tokens Studio allows, such as `roundTo(16px * 1.25^2)`, or of
 * several such values with spaces between. Nothing if the text is anything else. It is read here,
 * so that nothing in a file is ever run.
 */
export function calculate(text: string): string | undefined {
  if (text.length > LONGEST || !/[\d)%a-z]\s*[-+*/^]|\(/i.test(text)) return undefined;
  const pieces = [...text.trim().toLowerCase().matchAll(PIECE)];
  let at = 0;
  const take = (...marks: string[]): string | undefined =>
    marks.includes(pieces[at]?.[4] ?? '') ? pieces[at++]![4] : undefined;

  function atom(): Amount {
    const sign = take('-', '+');
    if (sign) return apply('*', power(), { size: sign === '-' ? -1 : 1, unit: '' });
    const [, , digits, unit = '', mark = ''] = pieces[at++] ?? [];
    if (digits) return { size: Number(digits), unit };
    const name = mark.slice(0, -1);
    if (!mark.endsWith('(') || (name && !Object.hasOwn(FUNCTIONS, name))) return NOTHING;
    const inside = [sum(true)];
    while (name && take(',')) inside.push(sum(true));
    const [sizes, own] = alike(inside);
    return take(')') ? { size: name ? FUNCTIONS[name]!(...sizes) : sizes[0]!, unit: own } : NOTHING;
  }

  function power(): Amount {
    const base = atom();
    return take('^', '**') ? apply('^', base, power()) : base;
  }

  function product(): Amount {
    let result = power();
    for (let mark; (mark = take('*', '/'));) result = apply(mark, result, power());
    return result;
  }

  function sum(isInside = false): Amount {
    let result = product();
    // In "4 -2" the minus is the sign of a second value.
    const isSign = (): boolean => !isInside && !!pieces[at]?.[1] && !pieces[at + 1]?.[1];
    for (let mark; !isSign() && (mark = take('+', '-'));) result = apply(mark, result, product());
    return result;
  }

  const results: Amount[] = [];
  while (at < pieces.length) results.push(sum());
  if (!results.every(({ size }) => Number.isFinite(size))) return undefined;
  return results.map(({ size, unit }) => `${Number(size.toFixed(4))}${unit}`).join(' ');
}

/** A length in pixels, if it is in `px` or `rem`, or is a sum of such in `calc()`. */
export function pixelsOf(text: string): number | undefined {
  const plain = calculate(text.replace(/\bcalc\(/gi, '(')) ?? text;
  const [, size, unit] = /^(-?[\d.]+)(px|r?em)$/.exec(plain) ?? [];
  return size ? Number(size) * (unit === 'px' ? 1 : ROOT_FONT_SIZE) : undefined;
}
