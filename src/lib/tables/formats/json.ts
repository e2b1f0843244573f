import { Budget, DEFAULT_LIMITS } from '../../engine/budget';
import { LimitExceeded } from '../../engine/errors';
import { isJson, JsonSyntaxError, JsonParser, type Json } from '../../engine/values/text/json-syntax';
import { columnsOf } from '../detect/layout';
import { quoted, type Inquiry } from '../inquiry';
import { TableError, type Columns } from '../reading';
import { JsonColumns, textOf } from './json-columns';
import { lineAtOffset } from './text';

const REPORTED_ROWS = 20_000;

function parseAll(text: string, budget: Budget, inquiry: Inquiry): Json[] {
  const parser = new JsonParser(text, budget);
  const values: Json[] = [];
  try {
    while (parser.hasMore())
      if (values.push(parser.value()) % REPORTED_ROWS === 0) inquiry.progress(parser.at / text.length / 2);
  } catch (error) {
    if (error instanceof LimitExceeded) throw new TableError('Its JSON is nested too deeply.');
    if (!(error instanceof JsonSyntaxError)) throw error;
    const found =
      parser.at < text.length ? `at ${quoted(text.slice(parser.at, parser.at + 20))}` : 'where it ends early';
    throw new TableError(`It is not valid JSON on line ${lineAtOffset(text, parser.at)}, ${found}.`);
  }
  return values;
}

/** The usual files: objects one after another, or one list of them. No object is kept, which halves the time. */
function streamObjects(
  text: string,
  budget: Budget,
  inquiry: Inquiry
): { kind: string; found: JsonColumns } | undefined {
  const parser = new JsonParser(text, budget);
  const found = new JsonColumns();
  const isList = parser.accept('[');
  try {
    do {
      const item = parser.value(Number(isList));
      if (!isJson(item, 'object')) return undefined;
      found.add(item.entries);
      if (found.rows % REPORTED_ROWS === 0) inquiry.progress(parser.at / text.length / 2);
    } while (isList ? parser.accept(',') : parser.hasMore());
  } catch (error) {
    if (error instanceof TableError) throw error;
    // Reading it whole names the fault.
    return undefined;
  }
  const isUsual = isList ? parser.accept(']') && !parser.hasMore() : found.rows > 1;
  return isUsual ? { kind: isList ? 'JSON' : 'JSON Lines', found } : undefined;
}

/** One object may wrap the rows, as `{"orders": [...]}` does. */
function rowsIn(only: Json, inquiry: Inquiry): Json[] {
  if (isJson(only, 'array')) return only.items;
  if (!isJson(only, 'object')) return [only];
  const lists = [...only.entries].flatMap(([name, value]) =>
    isJson(value, 'array') ? { name, items: value.items } : []
  );
  const tables = lists.filter(({ items }) => items.length > 0 && items.every((item) => isJson(item, 'object')));
  if (tables.length === 0) return [only];
  const doubt = `It holds ${tables.length} lists of objects. Which one is the table?`;
  const answers = tables.map(({ name }): [string, string] => [name, name]);
  const chosen = inquiry.decide('sheet', answers, tables[0].name, tables.length > 1 ? doubt : undefined);
  if (only.entries.size > 1) inquiry.notes.push(`The rows are those under ${quoted(chosen)}. The rest was left out.`);
  return tables.find(({ name }) => name === chosen)!.items;
}

export function readJson(text: string, inquiry: Inquiry): { kind: string; table: Columns } {
  const budget = new Budget({ ...DEFAULT_LIMITS, seconds: Infinity });
  const place = { lineOf: (index: number) => index + 1, unit: 'row', point: 'always' } as const;
  const usual = streamObjects(text, budget, inquiry);
  if (usual) return { kind: usual.kind, table: { columns: usual.found.typed(budget), ...place } };
  const values = parseAll(text, budget, inquiry);
  const items = values.length === 1 ? rowsIn(values[0], inquiry) : values;
  const kind = values.length > 1 ? 'JSON Lines' : 'JSON';
  if (items.length === 0) throw new TableError('It is empty.');
  if (items.every((item) => isJson(item, 'array'))) {
    return { kind, table: columnsOf({ rows: items.map((item) => item.items.map(textOf)), ...place }, inquiry) };
  }
  const found = new JsonColumns();
  for (const item of items) {
    if (!isJson(item, 'object'))
      throw new TableError(
        `Row ${found.rows + 1} is ${quoted(`${textOf(item)}`)}, but a row must be an object, in braces.`
      );
    found.add(item.entries);
  }
  return { kind, table: { columns: found.typed(budget), ...place } };
}
