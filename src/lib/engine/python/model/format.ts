import { absolute, isNumeric, magnitude, type Numeric } from './arithmetic';
import { PyDecimal } from './decimal';
import { raise } from './exceptions';
import { PyFloat, typeName, type Value } from './objects';
import { callSpecial, toFloat } from './protocols';
import { decimalText, exactDecimal, fixedDigits, plainDigits, precisionOf, rescale, toPrecision } from './rounding';
import type { Site } from './runtime';
import { characters, escapeCharacter, floatRepr, padExponent, repr, str } from './text';

const SPEC =
  /^(?:(?<fill>.)?(?<align>[<>=^]))?(?<sign>[-+ ])?(?<alternate>#)?(?<zero>0)?(?<width>\d+)?(?<grouping>[,_])?(?:\.(?<precision>\d+))?(?<kind>[a-zA-Z%])?$/su;
const KEPT_SPECS = 1000;
export type Spec = Partial<Record<string, string>>;

const RADIXES: Spec = { d: '10', n: '10', b: '2', o: '8', x: '16', X: '16' };

function unknownKind(kind: string, value: Value): never {
  raise('ValueError', `Unknown format code '${kind}' for object of type '${typeName(value)}'`);
}

export function pad(text: string, width: number, align: string, fill = ' '): string {
  const room = Math.max(0, width - characters(text).length);
  const left = align === '<' ? 0 : align === '^' ? room >> 1 : room;
  return fill.repeat(left) + text + fill.repeat(room - left);
}

function scientific(value: PyDecimal, places: number): [mantissa: string, exponent: number] {
  const rounded = toPrecision(value, places + 1);
  const leading = precisionOf(rounded) - 1;
  const mantissa = plainDigits(rescale(new PyDecimal(rounded.unscaled, leading), places));
  return [mantissa, value.unscaled ? leading - rounded.scale : 0];
}

/** The unsigned digits of a float or a Decimal. */
function fractionalDigits(value: number | PyDecimal, { kind = '', precision, alternate }: Spec): string {
  const isFloat = typeof value === 'number';
  if (isFloat && (!Number.isFinite(value) || (!kind && !precision))) return floatRepr(Math.abs(value));
  if (!isFloat && !kind && !precision) return decimalText(value).replace('-', '');
  const places = Number(precision ?? (isFloat || !/[f%]/i.test(kind) ? 6 : Math.max(0, value.scale)));
  if (/[f%]/i.test(kind)) return isFloat ? fixedDigits(value, places) : plainDigits(rescale(value, places));
  const exact = isFloat ? exactDecimal(value) : value;
  const isGeneral = !/e/i.test(kind);
  const significant = Math.max(1, places);
  const [mantissa, exponent] = scientific(exact, isGeneral ? significant - 1 : places);
  const trim = (digits: string): string =>
    isGeneral && !alternate && isFloat ? digits.replace(/(\.\d*?)0*$/, '$1').replace(/\.$/, '') : digits;
  if (isGeneral && exponent >= -4 && exponent < significant - Number(!kind)) {
    const digits = trim(plainDigits(rescale(exact, significant - 1 - exponent)));
    return kind || digits.includes('.') ? digits : `${digits}.0`;
  }
  const text = `${trim(mantissa)}e${exponent < 0 ? '' : '+'}${exponent}`;
  return isFloat ? padExponent(text) : kind ? text : text.toUpperCase();
}

function group(digits: string, separator: string, size: number): string {
  const groups: string[] = [];
  for (let end = digits.length; end > 0; end -= size) groups.push(digits.slice(Math.max(0, end - size), end));
  return groups.reverse().join(separator);
}

function formatNumber(at: Site, value: Numeric | PyDecimal, spec: Spec): string {
  const { kind = '', grouping, sign = '-', zero, fill = zero ? '0' : ' ', align = zero ? '=' : '>' } = spec;
  const width = Number(spec.width ?? 0);
  // Padded ids and dates are made by the million.
  const isPlain = kind === 'd' && sign === '-' && !spec.align && !spec.precision && !grouping;
  if (isPlain && typeof value === 'number' && value >= 0) return String(value).padStart(width, fill);
  const isWhole = !(value instanceof PyFloat || value instanceof PyDecimal);
  const radix = isWhole ? Number(RADIXES[kind || 'd'] ?? 0) : 0;
  let digits: string;
  let isNegative: boolean;
  if (isWhole && radix) {
    if (spec.precision) raise('ValueError', 'Precision not allowed in integer format specifier');
    const whole = magnitude(value);
    isNegative = whole < 0;
    digits = (typeof whole === 'number' ? Math.abs(whole) : absolute(whole)).toString(radix);
  } else {
    if (!/^[efg%n]?$/i.test(kind)) unknownKind(kind, value);
    const shift = kind === '%' ? 2 : 0;
    const number =
      value instanceof PyDecimal
        ? new PyDecimal(value.unscaled, value.scale - shift)
        : toFloat(at, value) * 10 ** shift;
    isNegative = typeof number === 'number' ? number < 0 || Object.is(number, -0) : number.unscaled < 0n;
    digits = fractionalDigits(number, spec);
    if (spec.alternate) digits = digits.replace(/^\d+(?=e|$)/, '$&.');
    if (shift) digits += '%';
  }
  if (/[A-Z]/.test(kind)) digits = digits.toUpperCase();
  const prefix =
    (isNegative ? '-' : sign === '-' ? '' : sign) + (spec.alternate && radix && radix !== 10 ? `0${kind}` : '');
  if (grouping) {
    const size = radix && radix !== 10 ? 4 : 3;
    const whole = radix ? digits : /^\d*/.exec(digits)![0];
    const room = fill === '0' && align === '=' ? width - prefix.length - digits.length + whole.length : 0;
    const padded = whole.padStart(room - Math.floor((room - 1) / (size + 1)), '0');
    digits = group(room ? padded : whole, grouping, size) + digits.slice(whole.length);
  }
  return align === '='
    ? prefix + pad(digits, width - prefix.length, '>', fill)
    : pad(prefix + digits, width, align, fill);
}

/** Python's `format(value, spec)`, which f-strings and `str.format` use. */
export function format(at: Site, value: Value, text: string): string {
  if (!text && typeof value !== 'object') return str(at, value);
  const isBuiltin = typeof value === 'string' || isNumeric(value) || value instanceof PyDecimal;
  if (!isBuiltin) {
    const own = callSpecial(at, value, '__format__', text);
    if (own !== undefined) return str(at, own);
    if (text) raise('TypeError', `unsupported format string passed to ${typeName(value)}.__format__`);
  }
  if (!text || !isBuiltin) return str(at, value);
  const { formatSpecs } = at.runtime;
  if (!formatSpecs.has(text)) {
    if (formatSpecs.size > KEPT_SPECS) formatSpecs.clear();
    formatSpecs.set(text, {
      ...(SPEC.exec(text)?.groups ?? raise('ValueError', `Invalid format specifier '${text}'`))
    });
  }
  const spec = formatSpecs.get(text)!;
  at.runtime.budget.allow('stringLength', Number(spec.width ?? 0));
  at.runtime.budget.tick(Number(spec.width ?? 0) + Number(spec.precision ?? 0));
  if (typeof value !== 'string') {
    at.runtime.budget.allow('integerDigits', Number(spec.precision ?? 0));
    return formatNumber(at, value, spec);
  }
  if (spec.kind && spec.kind !== 's') unknownKind(spec.kind, value);
  if (spec.sign || spec.grouping || spec.align === '=') raise('ValueError', `The format '${text}' is only for numbers`);
  const shown = spec.precision ? Array.from(characters(value).slice(0, Number(spec.precision))).join('') : value;
  return pad(shown, Number(spec.width ?? 0), spec.align ?? '<', spec.fill ?? spec.zero);
}

/** The `!s`, `!r` and `!a` conversions. */
export function convert(at: Site, value: Value, conversion: string): string {
  if (conversion === 's') return str(at, value);
  return conversion === 'a' ? repr(at, value).replace(/[^ -~]/gu, escapeCharacter) : repr(at, value);
}
