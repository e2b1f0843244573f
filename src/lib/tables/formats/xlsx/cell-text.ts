import { unescaped } from './strings';
import type { Workbook } from './workbook';
import type { Attributes } from './xml';

const DAY = 86_400_000;
const ERROR_NOTE = 'A cell that holds an error, such as #N/A, is read as NULL.';
const PADDED_NOTE = 'Its formats show some numbers with leading zeros. They are read as stored: 007 as 7.';

/** Gives null for an empty cell, and undefined for a value that its type cannot have. */
export type CellText = (cell: Attributes, stored: string) => string | null | undefined;

function momentText(millis: number): string | undefined {
  const written = new Date(millis).toJSON() as string | null;
  return written?.replace('T', ' ').replace(/( 00:00:00)?\.000Z$|Z$/, '');
}

/** A workbook stores 0.1 as 0.10000000000000001. Whole numbers and short fractions stay as they are. */
function numberText(stored: string): string | undefined {
  if (/^-?(\d+|\d{1,9}\.\d{0,5}[1-9])$/.test(stored)) return stored;
  return isNaN(Number(stored)) ? undefined : String(Number(stored));
}

/** Writes cells as the text that detection reads, and adds to `notes` what that text does not show. */
export function cellWriter({ strings, styles, dayZero }: Workbook, notes: Set<string>): CellText {
  // Dates repeat, and are slow to write.
  const dates = new Map<string, string | undefined>();
  const dateText = (stored: string): string | undefined => {
    if (dates.has(stored)) return dates.get(stored);
    const days = Number(stored);
    const text = momentText(dayZero + Math.round(days * DAY));
    // A time of day alone is stored as a moment of day zero.
    dates.set(stored, days > 0 && days < 1 ? text?.slice(text.indexOf(' ') + 1) : text);
    return dates.get(stored);
  };

  return ({ t: type = 'n', s: style = '0' }, stored) => {
    if (stored === '') return null;
    switch (type) {
      case 'n': {
        const shown = styles[Number(style)];
        if (shown === 'padded') notes.add(PADDED_NOTE);
        return shown === 'date' ? dateText(stored) : numberText(stored);
      }
      case 's':
        return strings[Number(stored)];
      case 'inlineStr':
        return stored;
      case 'str':
        return unescaped(stored);
      case 'b':
        return String(stored === '1' || stored === 'true');
      case 'd':
        // Left to detection, since `Date` would read it in this machine's time zone.
        return stored.replace(/T00:00:00(\.0+)?Z?$/, '');
      case 'e':
        notes.add(ERROR_NOTE);
        return null;
    }
  };
}
