import { SparkError } from '../../errors';
import { isInt, isSequence, MICROS_PER_DAY, PyBytes, PyDate, PyDateTime, PyDecimal, PyDict } from '../../python';
import { PyFloat, PyInstance, PyTimeDelta, PyTuple, repr, str, type Site, type Value } from '../../python';
import { rescale } from '../../values/decimal';
import { simpleString } from '../../values/type-names';
import type { DataType, DecimalType, Field, IntegralKind } from '../../values/types';
import { toLong, type Value as SparkValue } from '../../values/value';
import { described, fail } from '../arguments';

export type Converter = (value: Value) => SparkValue;

/** Where a value goes. With no name, it is a whole row. */
interface Slot {
  name?: string;
  nullable: boolean;
  /** Whether a value that does not fit is an error. Otherwise it becomes NULL. */
  verify: boolean;
}

const BITS: Record<IntegralKind, number> = { byte: 8, short: 16, int: 32, long: 64 };

/** Turns Python values into Spark values of one type. */
export function converterFor(at: Site, type: DataType, slot: Slot = { nullable: true, verify: false }): Converter {
  const convert = presentConverter(at, type, slot);
  const { name, nullable, verify } = slot;
  const place = name === undefined ? 'A row' : `The column '${name}'`;
  return (value) => {
    const converted = value === null ? null : convert(value);
    if (converted !== undefined && (converted !== null || nullable)) return converted;
    if (!verify) return null;
    const details = { subject: name };
    if (value === null) {
      const message = `${place} is declared not nullable, but holds None.`;
      fail('Value', named('FIELD_NOT_NULLABLE', slot), message, undefined, details);
    }
    const message = `${place} is declared as ${simpleString(type)}, but ${repr(at, value)} is ${described(value)}.`;
    fail('Type', named('FIELD_DATA_TYPE_UNACCEPTABLE', slot), message, undefined, details);
  };
}

const named = (condition: string, { name }: Slot): string => condition + (name === undefined ? '' : '_WITH_NAME');

/** Its result is undefined for a value of the wrong class. */
function presentConverter(at: Site, type: DataType, slot: Slot): (value: Value) => SparkValue | undefined {
  const inner = (innerType: DataType, nullable: boolean): Converter =>
    converterFor(at, innerType, { ...slot, nullable });
  switch (type.kind) {
    case 'string':
      return (value) => (typeof value === 'string' ? value : typeof value === 'boolean' ? `${value}` : str(at, value));
    case 'boolean':
      return (value) => (typeof value === 'boolean' ? value : undefined);
    case 'byte':
    case 'short':
    case 'int':
    case 'long':
      return integerConverter(type.kind, slot);
    case 'float':
      return (value) => (value instanceof PyFloat ? Math.fround(value.value) : undefined);
    case 'double':
      return (value) => (value instanceof PyFloat ? value.value : undefined);
    case 'decimal':
      return (value) => (value instanceof PyDecimal ? fitDecimal(at, value, type) : undefined);
    case 'binary':
      return (value) => (value instanceof PyBytes ? value.bytes : undefined);
    case 'date':
      return (value) => (value instanceof PyDate ? value.days : value instanceof PyDateTime ? dayOf(value) : undefined);
    case 'timestamp':
    case 'timestamp_ntz':
      return (value) => (value instanceof PyDateTime ? toLong(value.utcMicros) : undefined);
    case 'day_time':
      return (value) => (value instanceof PyTimeDelta ? toLong(value.micros) : undefined);
    case 'array': {
      const element = inner(type.element, type.containsNull);
      let total = 0;
      return (value) => {
        if (!isSequence(value)) return;
        // One Python list may stand in many places, and each place gets a copy.
        at.runtime.budget.allow('listLength', (total += value.items.length));
        return value.items.map(element);
      };
    }
    case 'map': {
      const [toKey, toItem] = [inner(type.key, false), inner(type.value, type.valueContainsNull)];
      return (value) =>
        value instanceof PyDict ? value.entries().map(([key, item]) => [toKey(key), toItem(item)]) : undefined;
    }
    case 'struct':
      return structConverter(at, type.fields, slot);
    default:
      return () => undefined;
  }
}

function integerConverter(kind: IntegralKind, { name, verify }: Slot): (value: Value) => SparkValue | undefined {
  const bits = BITS[kind];
  const bound = 2 ** (bits - 1);
  return (value) => {
    if (!isInt(value)) return;
    if (value >= -bound && value < bound) return value;
    if (!verify) return kind === 'long' ? null : Number(BigInt.asIntN(bits, BigInt(value)));
    const message = `${value} does not fit in the column '${name}', which is declared as ${simpleString({ kind })}.`;
    fail('Value', 'VALUE_OUT_OF_BOUNDS', message, undefined, { subject: name });
  };
}

function fitDecimal(at: Site, value: PyDecimal, type: DecimalType): bigint {
  const unscaled = rescale(value.unscaled, value.scale, type.scale);
  const bound = 10n ** BigInt(type.precision);
  if (unscaled > -bound && unscaled < bound) return unscaled;
  const message = `${str(at, value)} has too many digits for ${simpleString(type)}.`;
  throw new SparkError('ArithmeticException', 'NUMERIC_VALUE_OUT_OF_RANGE.WITHOUT_SUGGESTION', message);
}

const dayOf = ({ micros }: PyDateTime): number => Number(micros / MICROS_PER_DAY) - Number(micros % MICROS_PER_DAY < 0);

function structConverter(at: Site, fields: Field[], slot: Slot): (value: Value) => SparkValue | undefined {
  const converters = fields.map(({ name, type, nullable }) => converterFor(at, type, { ...slot, name, nullable }));
  return (value) => {
    at.runtime.budget.tick();
    if (!isSequence(value)) {
      const entries = value instanceof PyDict ? value : value instanceof PyInstance ? value.attributes : undefined;
      return entries && fields.map(({ name }, index) => converters[index](entries.get(name) ?? null));
    }
    const { items } = value;
    if (items.length === fields.length) {
      const row = items.map((item, index) => converters[index](item));
      // A tuple never changes, so one that needs no conversion can be the row. A million copies are slow to keep.
      const isRow = value instanceof PyTuple && row.every((cell, index) => cell === items[index]);
      return isRow ? (items as SparkValue[]) : row;
    }
    const message = `The row ${repr(at, value)} has ${items.length} ${items.length === 1 ? 'value' : 'values'}, but there are ${fields.length} columns.`;
    if (slot.verify) fail('Value', named('FIELD_STRUCT_LENGTH_MISMATCH', slot), message);
    throw new SparkError('IllegalArgumentException', 'STRUCT_ARRAY_LENGTH_MISMATCH', message);
  };
}
