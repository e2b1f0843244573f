import { joinedRowId, sourceRowId } from '../trace/row-id';
import type { RowId } from '../trace/table';
import type { Row, Value } from '../values/value';

/**
 * What a row was made from: the number of a source row, a pair of lineages, or a label (a word, then any values). It does
 * not depend on how the query was optimized. A traced execution keeps it in one extra place at the end of each row.
 */
export type Lineage = Value;

export const lineageOf = (row: Row): Lineage => row[row.length - 1];

export const rightAloneLineage = (right: Lineage): Lineage => [null, right];

/** A left row that comes out alone is still that row. A pair that nothing will keep can be given, to be filled again. */
export function joinedLineage(left: Row | undefined, right: Row | undefined, pair: Value[] = [null, null]): Lineage {
  if (!right) return lineageOf(left!);
  pair[0] = left ? lineageOf(left) : null;
  pair[1] = lineageOf(right);
  return pair;
}

export const groupLineage = (keys: Value[]): Lineage => ['group', ...keys];

export const branchLineage = (branch: number, row: Row): Lineage => [['branch', branch], lineageOf(row)];

export const copyLineage = (row: Row, copy: number): Lineage => [lineageOf(row), ['copy', copy]];

/** Equal for equal lineages, and far cheaper than their ids. */
export function fingerprint(lineage: Lineage): number {
  if (typeof lineage === 'number') return lineage | 0;
  if (!Array.isArray(lineage) || lineage.length !== 2) return foldedFingerprint(lineage);
  const left = lineage[0];
  const right = lineage[1];
  // Most are two source rows, which is worth saving the loop for.
  const simple = typeof left === 'number' && typeof right === 'number';
  return simple ? (Math.imul(left, 8191) + (right | 0)) | 0 : foldedFingerprint(lineage);
}

function foldedFingerprint(lineage: Lineage): number {
  let print = 0;
  if (Array.isArray(lineage)) {
    for (let index = 0; index < lineage.length; index++)
      print = (Math.imul(print, 8191) + fingerprint(lineage[index])) | 0;
  } else if (typeof lineage === 'string') {
    for (let index = 0; index < lineage.length; index++) print = (Math.imul(print, 31) + lineage.charCodeAt(index)) | 0;
  }
  return print;
}

const leaves = (lineage: Lineage): Value[] => (Array.isArray(lineage) ? lineage.flatMap(leaves) : [lineage]);

/** The order in which a person reads rows: as in their sources, by left row and then right row, padded ones last. */
export function compareLineages(first: Lineage, second: Lineage): number {
  const [a, b] = [leaves(first), leaves(second)];
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const [x, y] = [a[index], b[index]];
    if (x !== y) return x === null ? 1 : y === null || x < y ? -1 : 1;
  }
  return a.length - b.length;
}

/** No run reads this far into one source, and numbers stay exact. */
const MOST_ROWS_NUMBERED = 2 ** 40;

/** Gives each source of a run its own stretch of row numbers. */
export class SourceNumbers {
  private readonly stretches: { source: number; first: number }[] = [];
  private next = 0;

  first(source: number, size: number): number {
    const known = this.stretches.find((stretch) => stretch.source === source);
    if (known) return known.first;
    const first = this.next;
    this.stretches.push({ source, first });
    this.next += Math.min(size, MOST_ROWS_NUMBERED);
    return first;
  }

  rowId(lineage: Lineage): RowId {
    if (typeof lineage === 'number') {
      const { source, first } = this.stretches.findLast((stretch) => stretch.first <= lineage)!;
      return sourceRowId(source, lineage - first);
    }
    if (!Array.isArray(lineage) || typeof lineage[0] === 'string') return labelText(lineage);
    return joinedRowId(lineage[0] === null ? undefined : this.rowId(lineage[0]), this.rowId(lineage[1]));
  }
}

/** Without a colon, so that no value can be taken for a source row. */
function labelText(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(labelText)}]`;
  return typeof value === 'string' ? JSON.stringify(value).replaceAll(':', '\\u003a') : String(value);
}
