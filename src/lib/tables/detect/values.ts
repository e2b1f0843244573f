import { timestampAt } from '../../engine/values/dates';
import { decimal, type DataType } from '../../engine/values/types';
import type { Value } from '../../engine/values/value';
import { quoted } from '../inquiry';
import { TableError } from '../reading';
import { COLUMN_TYPES } from '../type-choices';
import { numberedMoment, readMoment, type DateOrder } from './dates';
import { decimalFor, numberValue, plainNumber, withoutUnit, type DecimalMark } from './numbers';
import type { Family } from './survey';

const BOOLEANS = new Map<string, boolean>([
  ...['true', 'yes', 't', 'y', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'f', 'n', '0'].map((word) => [word, false] as const)
]);

/** JavaScript reads these as they are, and they are most of all numbers. */
const WHOLE = /^-?[1-9]\d{0,14}$|^0$/;
const POINTED = /^-?\d+(\.\d+)?$/;
const INFINITY = /^[-+]?inf(inity)?$/i;

function typeNamed(name: string): DataType {
  const type = COLUMN_TYPES.get(name);
  if (type) return type;
  throw new TableError(`A column cannot be made ${quoted(name)}. Choose from ${[...COLUMN_TYPES.keys()].join(', ')}.`);
}

export function familyOf(typeName: string): Family | undefined {
  const { kind } = typeNamed(typeName);
  if (kind === 'string') return undefined;
  return kind === 'boolean' ? 'boolean' : kind === 'date' || kind === 'timestamp' ? 'date' : 'number';
}

/** A decimal gets as many digits as the column needs. */
export function chosenType(name: string, texts: string[], mark: DecimalMark): DataType {
  const type = typeNamed(name);
  if (type.kind !== 'decimal') return type;
  return decimalFor(texts.flatMap((text) => plainNumber(text, mark) ?? [])) ?? decimal(38, 18);
}

/** The reader gives undefined for a text that is not of the type. */
export function valueReader(type: DataType, mark: DecimalMark, order: DateOrder): (text: string) => Value | undefined {
  if (type.kind === 'boolean') return (text) => BOOLEANS.get(text.toLowerCase());
  if (type.kind !== 'date' && type.kind !== 'timestamp') {
    const asWritten = type.kind === 'double' && mark === 'point' ? POINTED : WHOLE;
    return (text) => {
      if ((type.kind === 'long' || type.kind === 'double') && asWritten.test(text)) return Number(text);
      if (type.kind === 'double' && INFINITY.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
      const plain = plainNumber(text, mark) ?? plainNumber(withoutUnit(text), mark);
      return plain && numberValue(plain, type);
    };
  }
  // Dates repeat, and are slow to read.
  const known = new Map<string, Value | undefined>();
  return (text) => {
    const seen = known.get(text);
    if (seen !== undefined) return seen;
    const moment = readMoment(text, order) ?? numberedMoment(text);
    const value = moment && (type.kind === 'date' ? moment.days : (moment.timestamp ?? timestampAt(moment.days)));
    known.set(text, value);
    return value;
  };
}
