import { show } from '@tansy/html/internal';

/** Named areas, read from text such as `head head / nav main`. */
export interface Areas {
  /** The value for `grid-template-areas`. */
  readonly template: string;
  readonly names: readonly string[];
}

function refuse(text: string, cause: string): never {
  throw new RangeError(`Grid: in the areas ${show(text)}, ${cause}.`);
}

/** Whether text can name an area. The keywords mean something else to `grid-area`. */
export function isAreaName(name: string): boolean {
  return (
    /^[a-z_][\w-]*$/i.test(name) &&
    !/^(auto|span|inherit|initial|unset|revert|default)$/i.test(name)
  );
}

/** Reads rows that are parted by slashes or line breaks. Throws where the browser would ignore them all. */
export function readAreas(text: string): Areas {
  const lines = text.split(/[/\n]/).map((line) => line.trim());
  const rows = lines.filter(Boolean).map((line) => line.split(/\s+/));
  if (rows.some((row) => row.length !== rows[0]!.length)) {
    refuse(
      text,
      'the rows differ in length. Repeat a name to span cells, or put "." in an empty one',
    );
  }
  const names = [...new Set(rows.flat())].filter((name) => name !== '.');
  for (const name of names) {
    if (!isAreaName(name))
      refuse(text, `${show(name)} cannot be a name. Use a word such as "main"`);
    const cells = rows.flatMap((row, y) =>
      row.flatMap((cell, x) => (cell === name ? [[x, y]] : [])),
    );
    const extent = (axis: 0 | 1): number => {
      const places = cells.map((cell) => cell[axis]!);
      return Math.max(...places) - Math.min(...places) + 1;
    };
    if (cells.length !== extent(0) * extent(1)) {
      refuse(text, `${show(name)} is no rectangle. Put its cells together`);
    }
  }
  return { template: rows.map((row) => `"${row.join(' ')}"`).join(' ') || 'none', names };
}
