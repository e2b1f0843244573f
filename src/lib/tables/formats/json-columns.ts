import type { Budget } from '../../engine/budget';
import { isJson, type Json } from '../../engine/values/text/json-syntax';
import { inferJsonType, jsonConverter } from '../../engine/values/text/json-types';
import type { Value } from '../../engine/values/value';
import { numberType, numberValue, shapeOf } from '../detect/numbers';
import { allowShape } from '../limits';
import type { TextColumn, TypedColumn } from '../reading';

export const textOf = (value: Json): string | null =>
  value === null ? null : typeof value === 'object' ? value.text : String(value);

/** Undefined unless every value is a finite number or null. */
function numbersOf(name: string, cells: Json[]): TypedColumn | undefined {
  const different = new Map<number | string, string>();
  for (const cell of cells) {
    if (cell === null) continue;
    if (!isJson(cell, 'number') || !/\d/.test(cell.text)) return undefined;
    different.set(shapeOf(cell.text) || cell.text, cell.text);
  }
  const type = different.size > 0 && numberType([...different.values()]);
  if (!type) return undefined;
  const values = new Array<Value>(cells.length).fill(null);
  cells.forEach((cell, at) => (values[at] = cell && numberValue(textOf(cell)!, type)!));
  return { name, type, values };
}

function otherColumn(name: string, cells: Json[], budget: Budget): TextColumn | TypedColumn {
  const type = inferJsonType(cells, { sorted: false });
  if (type.kind === 'string') return { name, texts: cells.map(textOf), onlyDates: true };
  return { name, type, values: cells.map(jsonConverter(type, { budget, onMisfit: () => {} })) };
}

/** Takes objects one by one, and keeps only their values, by name. */
export class JsonColumns {
  rows = 0;
  private readonly byName = new Map<string, Json[]>();

  add(entries: Map<string, Json>): void {
    entries.forEach((value, name) => {
      let cells = this.byName.get(name);
      if (!cells) {
        allowShape(this.rows + 1, this.byName.size + 1);
        this.byName.set(name, (cells = []));
      }
      cells[this.rows] = value;
    });
    this.rows++;
  }

  typed(budget: Budget): (TextColumn | TypedColumn)[] {
    allowShape(this.rows, this.byName.size);
    return [...this.byName].map(([name, cells]) => {
      for (let at = 0; at < this.rows; at++) cells[at] ??= null;
      return numbersOf(name, cells) ?? otherColumn(name, cells, budget);
    });
  }
}
