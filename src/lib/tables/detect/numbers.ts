import { fitsPrecision, MAX_PRECISION, parseDecimal, rescale } from '../../engine/values/decimal';
import { decimal, DOUBLE, LONG, type DataType } from '../../engine/values/types';
import { toLong, type Value } from '../../engine/values/value';

export type DecimalMark = 'point' | 'comma';

/** A whole part, plain or in groups of three (or of two, as in India), then a fraction and an exponent. */
const spelling = (mark: string, groupers: string): RegExp =>
  new RegExp(
    `^([-−+]?)(?=${mark}?\\d)(\\d*|[1-9]\\d{0,2}([${groupers}])(?:\\d{2,3}\\3)*\\d{3})(?:${mark}(\\d+))?([eE][-+]?\\d{1,3})?$`
  );

const SPACES = " \u00a0\u202f'’";
const SPELLINGS = { point: spelling('\\.', `,${SPACES}`), comma: spelling(',', `.${SPACES}`) };
const PLAIN_WHOLE = /^-?[1-9]\d*$|^0$/;

export const SHAPES = 16 * 16 * 8;

/**
 * Most numbers are a few digits with at most one point or comma. Two with as many digits before and after it, and with
 * the same sign, are of one shape: whatever detection asks, they answer alike. Any other text has the shape 0.
 */
export function shapeOf(text: string): number {
  const start = text[0] === '-' ? 1 : 0;
  const end = text.length;
  let mark = end;
  if (end === start || end > 15) return 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) continue;
    if ((code !== 44 && code !== 46) || mark < end || at === start || at === end - 1) return 0;
    mark = at;
  }
  const startsWithZero = text[start] === '0';
  if (startsWithZero && (mark > start + 1 || text === '-0')) return 0;
  return (((end * 16 + mark) * 2 + start) * 2 + Number(startsWithZero)) * 2 + Number(mark < end && text[mark] === ',');
}

/** The number as JavaScript spells it, with all its digits. */
export function plainNumber(text: string, mark: DecimalMark): string | undefined {
  if (PLAIN_WHOLE.test(text)) return text;
  const match = SPELLINGS[mark].exec(text);
  if (!match) return undefined;
  const [, sign, whole, grouper, fraction, exponent = ''] = match;
  const digits = grouper ? whole.replaceAll(grouper, '') : whole;
  return `${sign && sign !== '+' ? '-' : ''}${digits || 0}${fraction ? `.${fraction}` : ''}${exponent}`;
}

/** `007`, `+4722334455` and `12E3` would not survive being read as numbers. */
export const isCode = (text: string): boolean => /^-?0\d|^\+[\d ]{7,}$|^\d+[eE]\d+$/.test(text);

/** A price is text until the user asks for a number. `(5)` and `5-` are accountants' ways to write -5. */
export const withoutUnit = (text: string): string =>
  text.length > 40
    ? text
    : text
        .normalize('NFKC')
        .replace(/\s?\p{Sc}\s?/u, '')
        .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2');

export const looksLikeNumber = (text: string): boolean =>
  SPELLINGS.point.test(text.trim()) || SPELLINGS.comma.test(text.trim());

const fitsLong = (plain: string): boolean => plain.length < 19 || BigInt.asIntN(64, BigInt(plain)) === BigInt(plain);

const fitsDouble = (plain: string): boolean =>
  plain.length < 16 || /e/i.test(plain) || String(Number(plain)) === plain.replace(/\.0*$|(\.\d*[1-9])0+$/, '$1');

/** The decimal type that holds every one of the numbers exactly, if there is one. */
export function decimalFor(plains: string[]): DataType | undefined {
  let [whole, scale] = [1, 0];
  for (const plain of plains) {
    const number = parseDecimal(plain)!;
    whole = Math.max(whole, String(number.unscaled).replace('-', '').length - number.scale);
    scale = Math.max(scale, number.scale);
  }
  return whole + scale <= MAX_PRECISION ? decimal(whole + scale, scale) : undefined;
}

/** The first of bigint, double and decimal that loses no digit. */
export function numberType(plains: string[]): DataType | undefined {
  if (plains.every((plain) => !/[.e]/i.test(plain))) return plains.every(fitsLong) ? LONG : decimalFor(plains);
  return plains.every((plain) => fitsDouble(plain) && Number.isFinite(Number(plain))) ? DOUBLE : decimalFor(plains);
}

/** Undefined where the type would change the number. */
export function numberValue(plain: string, type: DataType): Value | undefined {
  if (type.kind === 'double') return Number(plain);
  if (type.kind === 'long' && plain.length < 16 && PLAIN_WHOLE.test(plain)) return Number(plain);
  const { unscaled, scale } = parseDecimal(plain)!;
  const places = type.kind === 'decimal' ? type.scale : 0;
  const value = rescale(unscaled, scale, places);
  if (rescale(value, places, scale) !== unscaled) return undefined;
  if (type.kind === 'decimal') return fitsPrecision(value, type.precision) ? value : undefined;
  return BigInt.asIntN(type.kind === 'int' ? 32 : 64, value) === value ? toLong(value) : undefined;
}
