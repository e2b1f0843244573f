import { compile } from '../expressions/compile';
import type { Attribute, Expr } from '../expressions/expr';
import type { Row } from '../values/value';
import type { Execution } from './execution';
import { blankRow, copier } from './partitions';

export type Projection = (row: Row) => Row;

/** Where a plain column is in a row, which is quicker to read than to evaluate; -1 for any other expression. */
export const positionIn = (input: Attribute[], expr: Expr): number =>
  expr.kind === 'attribute' ? input.findIndex(({ id }) => id === expr.id) : -1;

/** For each partition, a function from an input row to a lent row of these columns, which keeps its lineage if asked to. */
export function projection(
  columns: Expr[],
  input: Attribute[],
  execution: Execution,
  keepsLineage = execution.keepsLineage
): (partition: number) => Projection {
  const width = columns.length;
  const projected = blankRow(keepsLineage ? width + 1 : width);
  const positions = columns.map((column) => positionIn(input, column));
  if (!positions.includes(-1)) {
    const copy = copier(positions, projected);
    return () => (row) => {
      if (keepsLineage) projected[width] = row[row.length - 1];
      return copy(row);
    };
  }
  return execution.compiled(columns, (env) => {
    const computed = columns.map((column) => compile(column, input, env));
    return (row) => {
      for (let index = 0; index < width; index++) {
        const position = positions[index];
        projected[index] = position < 0 ? computed[index](row) : row[position];
      }
      if (keepsLineage) projected[width] = row[row.length - 1];
      return projected;
    };
  });
}
