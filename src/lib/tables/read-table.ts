import type { GivenFile, Records } from '../engine/given';
import { recordsOf } from './detect/column-types';
import { columnsOf } from './detect/layout';
import { readDelimited } from './formats/delimited';
import { readDrawn } from './formats/drawn';
import { readText } from './formats/text';
import { Inquiry } from './inquiry';
import { allowBytes } from './limits';
import { TableError, type Choices, type Columns, type Outcome, type Reading } from './reading';
import { transpose } from './transpose';

export interface ReadRequest {
  fileName: string;
  content: Uint8Array;
  choices: Choices;
}

type Found = Pick<Reading, 'kind' | 'format'> & { table: Columns };

const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((character, at) => bytes[at] === character.charCodeAt(0));

function typedColumns({ fields, rows }: Records): Columns {
  const values = transpose(rows);
  const columns = fields.map(({ name, type }, at) => ({ name, type, values: values[at] ?? [] }));
  return { columns, lineOf: (index) => index + 1, unit: 'row', point: 'always' };
}

/** Makes a file ready for `spark.read`. What it holds is told by its first bytes, not by its name. */
export async function openFile(name: string, stored: Uint8Array, progress?: Inquiry['progress']): Promise<GivenFile> {
  allowBytes(stored.length);
  const file = { name, bytes: stored.length, content: stored };
  if (startsWith(stored, '\x1f\x8b')) {
    const { gunzip } = await import('./formats/gzip');
    return { ...file, content: await orDamaged('gzip', async () => gunzip(stored)) };
  }
  if (!startsWith(stored, 'PAR1\x15')) return file;
  const { readParquet } = await import('./formats/parquet');
  return { ...file, parquet: await orDamaged('Parquet', () => readParquet(stored, progress)) };
}

async function orDamaged<T>(format: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof TableError) throw error;
    throw new TableError(`It starts like a ${format} file, but is damaged or cut short (${(error as Error).message}).`);
  }
}

async function findTable({ name, content, parquet }: GivenFile, inquiry: Inquiry): Promise<Found> {
  if (parquet) return { kind: 'Parquet', format: 'parquet', table: typedColumns(parquet) };
  if (startsWith(content, '\xd0\xcf\x11\xe0')) {
    throw new TableError('It is an old xls workbook, or has a password. Save it as xlsx or CSV, without a password.');
  }
  if (startsWith(content, 'PK\x03\x04')) {
    const { readSheet } = await import('./formats/xlsx/read-sheet');
    const grid = await orDamaged('workbook', () => readSheet(content, inquiry));
    return { kind: 'Excel workbook', format: 'csv', table: columnsOf(grid, inquiry) };
  }
  const text = readText(content, inquiry);
  if (/\.(nd)?jsonl?(\.gz)?$/i.test(name) || /^\s*(\{\s*["'}]|\[\s*[[{])/.test(text)) {
    const { readJson } = await import('./formats/json');
    return { format: 'json', ...readJson(text, inquiry) };
  }
  const drawn = inquiry.choices.delimiter ? undefined : readDrawn(text, inquiry);
  if (drawn) return { kind: drawn.kind, format: 'csv', table: columnsOf(drawn.grid, inquiry) };
  return { kind: 'Delimited text', format: 'csv', table: columnsOf(readDelimited(text, inquiry), inquiry) };
}

/** Reads a user's file as a table. Whatever is wrong with the file is in the outcome. */
export async function readTable(request: ReadRequest, progress?: Inquiry['progress']): Promise<Outcome> {
  const inquiry = new Inquiry(request.choices, progress);
  let file: GivenFile | undefined;
  try {
    file = await openFile(request.fileName, request.content, progress);
    const { table, ...found } = await findTable(file, inquiry);
    const records = recordsOf(table, inquiry);
    const { decisions, findings, notes } = inquiry;
    return { file, reading: { ...found, records, decisions, findings: [...findings], notes: [...new Set(notes)] } };
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    return { file, problem: error.message, decisions: inquiry.decisions };
  }
}
