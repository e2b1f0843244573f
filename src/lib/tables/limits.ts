import { DEFAULT_LIMITS } from '../engine/budget';
import { TableError } from './reading';

const MEGABYTE = 1024 * 1024;
export const MOST_BYTES = 50 * MEGABYTE;
const MOST_COLUMNS = 2000;
const MOST_CELLS = 25_000_000;

export function allowBytes(bytes: number, unpacked = false): void {
  if (bytes <= MOST_BYTES) return;
  const size = unpacked ? 'unpacks to more than 50 MB' : `is ${Math.ceil(bytes / MEGABYTE)} MB`;
  throw new TableError(`It ${size}, and Joinscope reads up to 50 MB. Try a sample of its rows.`);
}

function textLength(value: unknown): number {
  if (typeof value === 'string' || value instanceof Uint8Array) return value.length;
  return Array.isArray(value) ? value.reduce((sum: number, item) => sum + textLength(item), 0) : 0;
}

/** Parquet and xlsx store a repeated text once, but each row that is handed on holds a copy. */
export const allowText = (rows: unknown[][]): void => allowBytes(textLength(rows), true);

/** A small file can stand for a vast table, by repeating a value or leaving cells out. */
export function allowShape(rows: number, columns: number): void {
  const limits: [number, number, string][] = [
    [rows, DEFAULT_LIMITS.rows, 'rows'],
    [columns, MOST_COLUMNS, 'columns'],
    [rows * columns, MOST_CELLS, 'cells']
  ];
  for (const [amount, most, unit] of limits) {
    if (amount <= most) continue;
    const [has, reads] = [amount, most].map((number) => number.toLocaleString('en-US'));
    throw new TableError(`It has ${has} ${unit}, and Joinscope reads up to ${reads}.`);
  }
}
