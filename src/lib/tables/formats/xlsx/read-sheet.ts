import type { Answers, Inquiry } from '../../inquiry';
import { allowText } from '../../limits';
import { TableError, type Grid } from '../../reading';
import { cellsOf } from './cells';
import { openWorkbook } from './workbook';

export async function readSheet(bytes: Uint8Array, inquiry: Inquiry): Promise<Grid> {
  const workbook = await openWorkbook(bytes);
  const sheets = workbook.sheets
    .map(({ name, part }, at, all) => {
      const progress = (share: number): void => inquiry.progress((at + share) / all.length / 2);
      return { name, ...cellsOf(part, workbook, progress) };
    })
    .filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0) throw new TableError('All of its sheets are empty.');
  const answers: Answers = sheets.map(({ name }) => [name, name]);
  const doubt = sheets.length > 1 ? `It has ${sheets.length} sheets. Which one holds the table?` : undefined;
  const chosen = inquiry.decide('sheet', answers, sheets[0].name, doubt);
  const { rows, notes } = sheets.find(({ name }) => name === chosen)!;
  allowText(rows);
  inquiry.notes.push(...notes);
  return { rows, lineOf: (index) => index + 1, unit: 'row', point: 'always' };
}
