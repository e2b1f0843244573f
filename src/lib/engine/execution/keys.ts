import { compile, type Env } from '../expressions/compile';
import type { Attribute, Expr } from '../expressions/expr';
import { structOf, type DataType } from '../values/types';
import type { Row, Value } from '../values/value';
import { blankRow } from './partitions';
import { positionIn } from './projection';

/** Several keys are handled as one value: a struct of them. */
export const keyType = (keys: Expr[]): DataType =>
  keys.length === 1 ? keys[0].type : structOf(keys.map(({ type }) => ({ name: '', type, nullable: true })));

/** A row's join key, of `keyType`. It is NULL if any part is, since such a key equals no other. */
export function compileJoinKey(keys: Expr[], input: Attribute[], env: Env): (row: Row) => Value {
  const parts = keys.map((key) => compile(key, input, env));
  if (parts.length === 1) return parts[0];
  return (row) => {
    const values = parts.map((part) => part(row));
    return values.includes(null) ? null : values;
  };
}

/** The parts of a row's join key, or undefined if any is NULL. The same list is filled again for each row. */
export function compileKeyParts(keys: Expr[], input: Attribute[], env: Env): (row: Row) => Value[] | undefined {
  const parts = keys.map((key) => compile(key, input, env));
  const positions = keys.map((key) => positionIn(input, key));
  const values = blankRow(parts.length);
  const [only] = positions;
  if (parts.length === 1 && only >= 0) return (row) => ((values[0] = row[only]) === null ? undefined : values);
  return (row) => {
    let isWhole = true;
    for (let at = 0; at < parts.length; at++) {
      const position = positions[at];
      if ((values[at] = position < 0 ? parts[at](row) : row[position]) === null) isWhole = false;
    }
    return isWhole ? values : undefined;
  };
}
