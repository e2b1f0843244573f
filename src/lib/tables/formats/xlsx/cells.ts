import { allowShape } from '../../limits';
import { cellWriter } from './cell-text';
import { Runs } from './strings';
import type { Workbook } from './workbook';
import { walk, type Attributes } from './xml';

export interface Cells {
  /** From A1 to the farthest value. */
  rows: (string | null)[][];
  notes: Set<string>;
}

/** `AB12` is in column 28. */
function columnOf(place: string): number {
  let column = 0;
  for (let at = 0; place.charCodeAt(at) >= 65; at++) column = 26 * column + place.charCodeAt(at) - 64;
  return column;
}

export function cellsOf(part: Uint8Array, workbook: Workbook, progress: (share: number) => void): Cells {
  const { rows, notes }: Cells = { rows: [], notes: new Set() };
  const cellText = cellWriter(workbook, notes);
  const runs = new Runs();
  let [row, column, width] = [0, 0, 0];
  let cell: Attributes = {};
  let stored = '';

  function keep(text: string): void {
    if (row > rows.length || column > width) {
      width = Math.max(width, column);
      // One stray value could make the sheet vast.
      allowShape(Math.max(row, rows.length), width);
      while (rows.length < row) rows.push([]);
    }
    const cells = rows[row - 1];
    while (cells.length < column - 1) cells.push(null);
    cells[column - 1] = text;
  }

  walk(part, {
    progress,
    open(tag, attributes) {
      // A row or a cell that does not say where it is follows the one before it.
      if (tag === 'row') [row, column] = [Number(attributes().r ?? row + 1), 0];
      if (tag !== 'c') return;
      cell = attributes();
      column = columnOf(cell.r ?? '') || column + 1;
      stored = '';
    },
    close(tag, text) {
      if (tag === 'v') stored = text;
      else if (tag === 'is') stored = runs.take();
      else if (tag !== 'c') runs.close(tag, text);
      else {
        const value = cellText(cell, stored);
        if (value === undefined || !(row >= 1)) throw new Error(`row ${row}, column ${column} cannot be read`);
        if (value) keep(value);
      }
    }
  });
  for (const cells of rows) while (cells.length < width) cells.push(null);
  return { rows, notes };
}
