import { strFromU8, unzipSync, zipSync, type UnzipFileInfo, type Unzipped } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import type { Answers, Inquiry } from '../inquiry';
import { allowBytes, allowShape, allowText } from '../limits';
import { TableError, type Grid } from '../reading';

/** The sizes are checked as the archive declares them, and no part unpacks past its declared size. */
function unpack(bytes: Uint8Array): Unzipped {
  let total = 0;
  const isNeeded = ({ name }: UnzipFileInfo): boolean => /\.(xml|rels)$/.test(name);
  unzipSync(bytes, { filter: (part) => (allowBytes((total += isNeeded(part) ? part.originalSize : 0), true), false) });
  const parts = unzipSync(bytes, { filter: isNeeded });
  if (parts['xl/workbook.xml']) return parts;
  throw new TableError('It is an archive, but not an xlsx workbook. Unpack it, or save it as xlsx.');
}

/** The reader fills a sheet out to its farthest cell, so one stray value could make it vast. */
function allowExtent(sheet: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters, row, rest] of sheet.matchAll(/ r=["']([A-Z]*)(\d+)["']([^<>]*)/g)) {
    rows = Math.max(rows, Number(row));
    if (rest.endsWith('/')) continue;
    let column = 0;
    for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
    columns = Math.max(columns, column);
  }
  allowShape(rows, columns);
}

/** Looks for what the reader would pass over without a word. */
function inspect(parts: Unzipped, inquiry: Inquiry): void {
  for (const [name, part] of Object.entries(parts)) {
    if (name === 'xl/styles.xml' && /formatCode="00+"/.test(strFromU8(part)))
      inquiry.notes.push('Its formats show some numbers with leading zeros. They are read as stored: 007 as 7.');
    if (!name.startsWith('xl/worksheets/')) continue;
    const sheet = strFromU8(part);
    allowExtent(sheet);
    if (sheet.includes(' t="e"')) inquiry.notes.push('A cell that holds an error, such as #N/A, is read as NULL.');
  }
}

/** A workbook stores 0.1 as 0.10000000000000001. Whole numbers keep every digit. */
const numberText = (stored: string): string => (/^-?\d+$/.test(stored) ? stored : String(Number(stored)));

/** A time of day alone is stored as a moment of Excel's day zero. */
const DAY_ZERO = '1899-12-30 ';

function dateText(cell: Date): string {
  // A fraction of a day can fall a millisecond short of the time that was typed.
  const millis = cell.getTime() + Number(cell.getUTCMilliseconds() === 999);
  const text = new Date(millis).toISOString().replace('T', ' ');
  return text.replace(/( 00:00:00)?\.000Z$|Z$/, '').replace(DAY_ZERO, '');
}

/** Dates repeat, and are slow to write. */
function cellWriter(): (cell: unknown) => string | null {
  const known = new Map<number, string>();
  return (cell) => {
    if (!(cell instanceof Date)) return cell === null ? null : String(cell);
    if (!known.has(+cell)) known.set(+cell, dateText(cell));
    return known.get(+cell)!;
  };
}

export async function readSheet(bytes: Uint8Array, inquiry: Inquiry): Promise<Grid> {
  const parts = unpack(bytes);
  inspect(parts, inquiry);
  inquiry.progress(0.1);
  // Given compressed parts, the reader would unpack them again, in workers of its own.
  const plain = new Uint8Array(zipSync(parts, { level: 0 })).buffer;
  const all = await readWorkbook(plain, { trim: false, parseNumber: numberText });
  const sheets = all.filter(({ data }) => data.length > 0);
  if (sheets.length === 0) throw new TableError('All of its sheets are empty.');
  const answers: Answers = sheets.map(({ sheet }) => [sheet, sheet]);
  const doubt = sheets.length > 1 ? `It has ${sheets.length} sheets. Which one holds the table?` : undefined;
  const name = inquiry.decide('sheet', answers, sheets[0].sheet, doubt);
  const cellText = cellWriter();
  const rows = sheets.find(({ sheet }) => sheet === name)!.data.map((row) => row.map(cellText));
  allowText(rows);
  return { rows, lineOf: (index) => index + 1, unit: 'row', point: 'always' };
}
