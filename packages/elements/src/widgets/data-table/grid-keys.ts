/** A place in a grid. The header is row -1. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** How large a grid is, and how many rows a page key passes. */
export interface GridShape {
  readonly rows: number;
  readonly columns: number;
  readonly page: number;
  readonly rtl: boolean;
}

/** The nearest cell that is in the grid. */
export function clampCell({ row, column }: Cell, rows: number, columns: number): Cell {
  return {
    row: Math.max(-1, Math.min(row, rows - 1)),
    column: Math.max(0, Math.min(column, columns - 1)),
  };
}

/** Where a key goes from a cell. `command` is Control or Meta. Other keys go nowhere. */
export function cellForKey(
  key: string,
  command: boolean,
  from: Cell,
  shape: GridShape,
): Cell | undefined {
  const { row, column } = from;
  const right = shape.rtl ? -1 : 1;
  const moves: Record<string, [row: number, column: number]> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - right],
    ArrowRight: [row, column + right],
    PageUp: [Math.max(Math.min(row, 0), row - shape.page), column],
    PageDown: [row + shape.page, column],
    Home: [command ? -1 : row, 0],
    End: [command ? Infinity : row, Infinity],
  };
  const to = moves[key];
  if (!to || (command && key !== 'Home' && key !== 'End')) return undefined;
  return clampCell({ row: to[0], column: to[1] }, shape.rows, shape.columns);
}
