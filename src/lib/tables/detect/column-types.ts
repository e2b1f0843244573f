import type { Records } from '../../engine/given';
import { formatValue } from '../../engine/values/format';
import { simpleString } from '../../engine/values/type-names';
import { BOOLEAN, DATE, STRING, TIMESTAMP, type DataType } from '../../engine/values/types';
import type { Value } from '../../engine/values/value';
import { counted } from '../../story/sentence';
import { quoted, type Inquiry } from '../inquiry';
import { TableError, type Columns, type TextColumn, type TypedColumn } from '../reading';
import { transpose } from '../transpose';
import { DATE_ORDER, DECIMAL_MARK, evidenceIn, settle } from './conventions';
import { FIRST_SHORT_YEAR, readMoment, type DateOrder } from './dates';
import { distinctNames } from './header';
import { isCode, numberType, plainNumber, withoutUnit, type DecimalMark } from './numbers';
import { settleGaps, survey, type Survey } from './survey';
import { chosenType, familyOf, valueReader } from './values';

/** How the texts of one column are to be read. */
interface Manner {
  gaps: Set<string>;
  mark: DecimalMark;
  order: DateOrder;
}

function detectType({ family, texts, gaps, placeOf }: Survey, manner: Manner, inquiry: Inquiry): DataType {
  if (!family || gaps.some((gap) => !manner.gaps.has(gap))) return STRING;
  if (family === 'boolean') return BOOLEAN;
  if (family === 'number' && texts.some(isCode)) return STRING;
  const numbers = family === 'number' ? texts.map((text) => plainNumber(text, manner.mark)) : undefined;
  const moments = family === 'date' ? texts.map((text) => readMoment(text, manner.order)) : [];
  const odd = texts[(numbers ?? moments).indexOf(undefined)];
  if (odd) {
    inquiry.notes.push(`${quoted(odd)} ${placeOf(odd)} is written unlike the ${family}s around it, so all are text.`);
    return STRING;
  }
  if (numbers) return numberType(numbers as string[]) ?? STRING;
  const shortYears = `Years of two digits are taken to lie from ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}.`;
  if (moments.some((moment) => moment?.hasShortYear)) inquiry.notes.push(shortYears);
  return moments.some((moment) => moment?.timestamp !== undefined) ? TIMESTAMP : DATE;
}

function convert(column: TextColumn, type: DataType, manner: Manner, seen: Survey, inquiry: Inquiry): Value[] {
  const { gaps, mark, order } = manner;
  if (type.kind === 'string')
    return gaps.size ? column.texts.map((text) => (gaps.has(text?.trim() ?? '') ? null : text)) : column.texts;
  const read = valueReader(type, mark, order);
  const unfit: string[] = [];
  // With `map`, Chromium takes five times as long over a mix of whole numbers and fractions.
  const values: Value[] = column.texts.slice();
  for (let at = 0; at < values.length; at++) {
    const text = column.texts[at]?.trim();
    const value = !text || (gaps.size > 0 && gaps.has(text)) ? null : read(text);
    if (value === undefined) unfit.push(text!);
    values[at] = value ?? null;
  }
  if (unfit.length === 0) return values;
  const others = unfit.length > 1 ? `, nor can ${counted(unfit.length - 1, 'other value')}` : '';
  const doubt = `${quoted(unfit[0])} ${seen.placeOf(unfit[0])} cannot be read as ${simpleString(type)}${others}. Choose another type, or make such values NULL.`;
  inquiry.decide('unfit', [['null', 'Make them NULL']], 'null', doubt);
  inquiry.notes.push(`In ${quoted(column.name)}, NULL stands for ${counted(unfit.length, 'value')} of another type.`);
  return values;
}

/** A column that has a type already gets another by way of its text. */
const asText = ({ name, type, values }: TypedColumn): TextColumn => ({
  name,
  texts: values.map((value) => (value === null ? null : formatValue(value, type, true)))
});

function chosenTypes(names: string[], inquiry: Inquiry): (string | undefined)[] {
  const chosen = new Map(inquiry.choices.types);
  return names.map((name) => chosen.get(name));
}

function typeTexts(columns: TextColumn[], { lineOf, unit, point }: Columns, inquiry: Inquiry): TypedColumn[] {
  const chosen = chosenTypes(
    columns.map(({ name }) => name),
    inquiry
  );
  const surveys = columns.map((column, at): Survey => {
    const seen = survey(column, (index) => `${unit} ${lineOf(index)}`, chosen[at] ? undefined : inquiry);
    if (!chosen[at]) return seen;
    const family = familyOf(chosen[at]);
    return { ...seen, family, texts: family === 'number' ? seen.texts.map(withoutUnit) : seen.texts };
  });
  const gaps = settleGaps(surveys, inquiry);
  const textsOf = ({ family, texts }: Survey, wanted: string): string[] => (family === wanted ? texts : []);
  const marks = settle(
    surveys.map((seen, at) => {
      const numbers = textsOf(seen, 'number');
      const evidence = evidenceIn(!chosen[at] && numbers.some(isCode) ? [] : numbers, DECIMAL_MARK);
      const isNative = point === 'always' && evidence && 'unclear' in evidence && evidence.unclear.includes('.');
      return { ...seen, evidence: isNative ? undefined : evidence };
    }),
    DECIMAL_MARK,
    inquiry,
    (text) => (point && text.includes('.') ? 'point' : undefined)
  );
  const dated = surveys.map((seen) => ({ ...seen, evidence: evidenceIn(textsOf(seen, 'date'), DATE_ORDER) }));
  const orders = settle(dated, DATE_ORDER, inquiry);
  return columns.map((column, at) => {
    inquiry.progress(0.5 + (0.5 * at) / columns.length);
    const manner = { gaps: gaps[at], mark: marks[at], order: orders[at] };
    const type = chosen[at]
      ? chosenType(chosen[at], surveys[at].texts, manner.mark)
      : detectType(surveys[at], manner, inquiry);
    return { name: column.name, type, values: convert(column, type, manner, surveys[at], inquiry) };
  });
}

/** Gives each column a name of its own, and the type that the user chose or that its text shows. */
export function recordsOf(table: Columns, inquiry: Inquiry): Records {
  if (table.columns.length === 0) throw new TableError('It has no columns.');
  const names = distinctNames(
    table.columns.map(({ name }) => name),
    inquiry
  );
  const chosen = chosenTypes(names, inquiry);
  const columns = table.columns.map((column, at) => ({
    ...('type' in column && chosen[at] ? asText(column) : column),
    name: names[at]
  }));
  const read = typeTexts(
    columns.filter((column) => 'texts' in column),
    table,
    inquiry
  );
  const typed = columns.map((column) => ('texts' in column ? read.shift()! : column));
  return {
    fields: typed.map(({ name, type }) => ({ name, type, nullable: true })),
    rows: transpose(typed.map(({ values }) => values))
  };
}
