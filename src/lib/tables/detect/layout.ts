import { counted } from '../../story/sentence';
import type { Answers, Inquiry } from '../inquiry';
import { allowShape } from '../limits';
import type { Columns, Grid } from '../reading';
import { findHeader, isFilled, summary } from './header';

const TOTAL = /^\s*((grand |sub)?totals?|sum|summe|gesamt|totale?|totaal):?\s*$/i;

/** Empty cells at the end of a row do not make it longer than another. */
function filledLength(row: Grid['rows'][number]): number {
  let { length } = row;
  while (length > 0 && !isFilled(row[length - 1])) length--;
  return length;
}

function withoutRagged(grid: Grid, body: number[], width: number, least: number, inquiry: Inquiry): number[] {
  const { rows, lineOf, unit } = grid;
  const isRagged = (index: number): boolean =>
    rows[index].length < least || (rows[index].length > width && filledLength(rows[index]) > width);
  const ragged = body.filter(isRagged);
  if (ragged.length === 0) return body;
  const row = rows[ragged[0]];
  const others = ragged.length > 1 ? `, and ${counted(ragged.length - 1, 'more row')} like it` : '';
  const cells = `${counted(row.length < least ? row.length : filledLength(row), 'cell')} where the table has ${least}`;
  const answers: Answers = [
    ['keep', 'Keep, filling gaps with NULL'],
    ['skip', 'Leave out']
  ];
  const doubt = `There is a row of ${cells}, on ${unit} ${lineOf(ragged[0])}${others}: ${summary(row)}. Keep such rows?`;
  if (inquiry.decide('ragged', answers, 'keep', doubt) === 'keep') return body;
  inquiry.notes.push(`Left out ${counted(ragged.length, 'row')} with too few or too many cells.`);
  return body.filter((index) => !isRagged(index));
}

function withoutTotals({ rows, lineOf, unit }: Grid, body: number[], inquiry: Inquiry): number[] {
  const last = body.at(-1);
  if (last === undefined || !TOTAL.test(rows[last].find(isFilled) ?? '')) return body;
  const answers: Answers = [
    ['skip', 'Leave out'],
    ['keep', 'Keep as a row']
  ];
  const doubt = `The last row, on ${unit} ${lineOf(last)}, looks like a total: ${summary(rows[last])}. Is it data?`;
  return inquiry.decide('totals', answers, 'skip', doubt) === 'skip' ? body.slice(0, -1) : body;
}

/** Finds the table in a grid, without its title, its blank rows and its blank columns. */
export function columnsOf(grid: Grid, inquiry: Inquiry): Columns {
  const { rows, unit, point } = grid;
  const { start, named } = findHeader(grid, inquiry);
  const header = named ? rows[start] : [];
  // A row that show() printed as all NULL is a row; one that a spreadsheet left empty is not.
  const isRow = (row: Grid['rows'][number]): boolean => row.some(isFilled) || (unit === 'line' && row.includes(null));
  const filled = [...rows.keys()].filter((index) => index >= start + Number(named) && isRow(rows[index]));
  const even = withoutRagged(
    grid,
    withoutTotals(grid, filled, inquiry),
    rows[start].length,
    filledLength(rows[start]),
    inquiry
  );
  const width = even.reduce(
    (most, index) => (rows[index].length > most ? Math.max(most, filledLength(rows[index])) : most),
    filledLength(header)
  );
  allowShape(even.length, width);
  const columns = Array.from({ length: width }, (_, at) => ({
    name: header[at] ?? '',
    texts: new Array<string | null>(even.length).fill(null)
  }));
  even.forEach((index, place) => {
    for (let at = 0; at < width; at++) columns[at].texts[place] = rows[index][at] || null;
  });
  return {
    columns: columns.filter(({ name, texts }) => isFilled(name) || texts.some(isFilled)),
    lineOf: (index) => grid.lineOf(even[index]),
    unit,
    point
  };
}
