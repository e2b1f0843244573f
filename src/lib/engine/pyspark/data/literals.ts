import type { Source } from '../../logical/source';
import type { TableLiteral } from '../../outcome';
import { isSequence, PyDict, type PyObject, type Value } from '../../python';
import type { Span } from '../../span';
import type { RowId } from '../../trace/table';
import type { Field } from '../../values/types';
import { tableColumns } from '../table-columns';

const MOST_ROWS = 200;
const MOST_REPEATS = 1000;

interface Display {
  span: Span;
  items: Span[];
  /** What it held when it was made, since a list may be changed afterwards. */
  values: Value[];
}

const valuesOf = (object: Value): Value[] =>
  object instanceof PyDict ? object.entries().map(([, value]) => value) : isSequence(object) ? object.items : [];

/** Remembers where a program wrote out its tables, so that a drawn row can point at its own code. */
export class Literals {
  private readonly timesMade = new Map<Span, number>();
  private readonly displays = new WeakMap<PyObject, Display>();
  private readonly tables: { source: Source; describe(idOf: (index: number) => RowId): TableLiteral }[] = [];

  noteDisplay(object: PyObject, span: Span, items: Span[]): void {
    // Comprehensions make millions of tuples, which no table of ours will point at.
    const times = this.timesMade.get(span) ?? 0;
    if (times === MOST_REPEATS) return;
    this.timesMade.set(span, times + 1);
    this.displays.set(object, { span, items, values: [...valuesOf(object)] });
  }

  private unchanged(object: Value): Display | undefined {
    const display = typeof object === 'object' && object ? this.displays.get(object) : undefined;
    const values = valuesOf(object);
    const isSame = display?.items.length === values.length && values.every((value, i) => value === display.values[i]);
    return isSame ? display : undefined;
  }

  /** @param keys The field names that a row written as a dict goes by. */
  noteTable(data: Value, source: Source, fields: Field[], keys: string[]): void {
    const list = isSequence(data) && data.items.length <= MOST_ROWS ? this.unchanged(data) : undefined;
    if (!list) return;
    const rows = list.values.map((row, index) => {
      const items = this.unchanged(row)?.items ?? [];
      const own = row instanceof PyDict ? row.entries().map(([key]) => key) : undefined;
      return { span: list.items[index], cells: keys.map((key, position) => items[own ? own.indexOf(key) : position]) };
    });
    const describe = (idOf: (index: number) => RowId): TableLiteral => ({
      name: source.name,
      span: list.span,
      columns: tableColumns(fields),
      rows: rows.map((row, index) => ({ id: idOf(index), ...row }))
    });
    this.tables.push({ source, describe });
  }

  list(idOf: (source: Source, index: number) => RowId): TableLiteral[] {
    return this.tables.map(({ source, describe }) => describe((index) => idOf(source, index)));
  }
}
