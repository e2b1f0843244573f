import type { Budget } from '../budget';
import type { Row } from '../values/value';

/** A row is only lent to a sink: its maker fills the same list again for the next. To keep a row, copy it. */
export type Sink = (row: Row) => void;

/** What an operator puts out. Nothing is computed until a partition is read; each is read once at most, in order. */
export interface Partitions {
  count: number;
  read(index: number, sink: Sink): void;
}

/** A row to fill. These and their copies have one layout in memory, which keeps the code that reads them fast. */
export function blankRow(width: number): Row {
  const row: Row = [null];
  while (row.length < width) row.push(null);
  return row.slice(0, width);
}

/** Fills `into` with these values of a row. Most rows are narrow, and for those a loop costs more than the copying. */
export function copier(positions: number[], into: Row): (row: Row) => Row {
  const [a, b, c, d] = positions;
  const width = positions.length;
  return (row) => {
    if (width > 0) into[0] = row[a];
    if (width > 1) into[1] = row[b];
    if (width > 2) into[2] = row[c];
    if (width > 3) into[3] = row[d];
    for (let at = 4; at < width; at++) into[at] = row[positions[at]];
    return into;
  };
}

export function fromLists(lists: readonly Row[][], budget: Budget): Partitions {
  return { count: lists.length, read: (index, sink) => pour(lists[index], sink, budget) };
}

export function pour(rows: readonly Row[], sink: Sink, budget: Budget): void {
  budget.tick(rows.length + 1);
  for (let index = 0; index < rows.length; index++) sink(rows[index]);
}

/** The same partitions, with each row passing through a step that is set up anew for each of them. */
export function through(input: Partitions, step: (sink: Sink, index: number) => Sink): Partitions {
  return { count: input.count, read: (index, sink) => input.read(index, step(sink, index)) };
}

export function readAll(input: Partitions, sink: Sink): void {
  for (let index = 0; index < input.count; index++) input.read(index, sink);
}

/** Where slice `index` starts when Spark cuts `size` things into `count` even slices. */
export const sliceStart = (index: number, size: number, count: number): number => Math.floor((index * size) / count);

export const evenSlices = <T>(items: T[], count: number): T[][] =>
  Array.from({ length: count }, (_, index) =>
    items.slice(sliceStart(index, items.length, count), sliceStart(index + 1, items.length, count))
  );

/** Far faster than `flat()` on long lists. */
export function allRows(partitions: Row[][]): Row[] {
  const rows: Row[] = [];
  for (const partition of partitions) for (const row of partition) rows.push(row);
  return rows;
}
