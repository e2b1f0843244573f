import { blankRow } from '../engine/execution/partitions';
import type { Value } from '../engine/values/value';

/** Rows to columns, or columns to rows. With `map`, Chromium takes several times as long where kinds of value mix. */
export function transpose(lists: Value[][]): Value[][] {
  const blank = blankRow(lists.length);
  const turned: Value[][] = [];
  for (let at = 0; at < lists[0]?.length; at++) {
    const list = blank.slice();
    for (let index = 0; index < list.length; index++) list[index] = lists[index][at];
    turned.push(list);
  }
  return turned;
}
