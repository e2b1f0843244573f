import Papa from 'papaparse';
import type { Answers, Inquiry } from '../inquiry';
import { TableError, type Grid } from '../reading';
import { lineAtOffset } from './text';

const DELIMITERS = new Map([
  ['tab', '\t'],
  ['semicolon', ';'],
  ['comma', ','],
  ['pipe', '|'],
  // No text holds a zero, so each line is one cell.
  ['none', '\0']
]);
const ANSWERS: Answers = [
  ['comma', 'Commas'],
  ['semicolon', 'Semicolons'],
  ['tab', 'Tabs'],
  ['pipe', 'Vertical bars'],
  ['none', 'Nothing: one column']
];
const SAMPLE_LENGTH = 100_000;
const SAMPLE_ROWS = 200;
const CHUNK_LENGTH = 1_000_000;

const sampleRows = (text: string, delimiter: string): string[][] =>
  Papa.parse<string[]>(text.slice(0, SAMPLE_LENGTH), { delimiter, newline: '\n', preview: SAMPLE_ROWS }).data.filter(
    (row) => row.length > 1 || row[0].trim()
  );

/**
 * The share of rows that a delimiter cuts into one same number of cells. A first row that it cuts counts a little.
 * An uncut row after a cut one counts against it: commas may cut a title and decimal commas, but miss the header.
 */
function fitOf(rows: string[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  const best = Math.max(0, ...[...counts].map(([width, count]) => (width > 1 ? count : 0)));
  const cutsFirst = rows[0]?.length > 1;
  if (!cutsFirst && (best < 2 || best < rows.length / 2)) return 0;
  const missed = rows.slice(rows.findIndex(({ length }) => length > 1)).filter(({ length }) => length === 1).length;
  return Math.max(0.1, best + (cutsFirst ? 0.5 : 0) - missed) / rows.length;
}

const isOneColumnOfNumbers = (text: string): boolean =>
  /^[^,\n]+\n(-?\d+(\.\d{3})*(,\d+)?\n|\n)+$/.test(`${text.split('\n', SAMPLE_ROWS).join('\n')}\n`);

function detectDelimiter(text: string, inquiry: Inquiry): string {
  const [best, rival] = [...DELIMITERS]
    .map(([name, delimiter]) => ({ name, fit: fitOf(sampleRows(text, delimiter)) }))
    .sort((a, b) => b.fit - a.fit);
  if (best.fit === 0 || isOneColumnOfNumbers(text)) return inquiry.decide('delimiter', ANSWERS, 'none');
  const isTied = best.fit === rival.fit && best.name !== 'tab';
  const doubt = `Both ${best.name}s and ${rival.name}s cut its rows evenly. Which of them separate the columns?`;
  return inquiry.decide('delimiter', ANSWERS, best.name, isTied ? doubt : undefined);
}

const QUOTED = '"[^"]*(?:""[^"]*)*"';

/** Some people type a space after every delimiter. It is then part of the delimiter, not of the cell. */
function withoutSpaces(text: string, delimiter: string, inquiry: Inquiry): string {
  const sample = text.slice(0, SAMPLE_LENGTH).replace(new RegExp(QUOTED, 'g'), '"');
  const starts = [...sample.matchAll(new RegExp(`[${delimiter}]([^${delimiter}\\n])`, 'g'))].map(([, next]) => next);
  const spaced = starts.filter((next) => next === ' ').length;
  if (spaced <= starts.length / 2 || starts.some((next) => next !== ' ' && next !== '"')) return text;
  inquiry.findings.add('a space after each separator');
  return text.replace(new RegExp(`(^|[${delimiter}]) ?(${QUOTED})|([${delimiter}]) `, 'gm'), '$1$2$3');
}

/** Undefined if a quote is out of place. */
function parseTidy(text: string, delimiter: string, inquiry: Inquiry): string[][] | undefined {
  const chunks: string[][][] = [];
  let isTidy = true;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    chunkSize: CHUNK_LENGTH,
    chunk: ({ data, errors, meta }: Papa.ParseResult<string[]>) => {
      // The row that a chunk cuts is read again with the next.
      if (errors.some(({ row = 0 }) => row < data.length)) isTidy = false;
      chunks.push(data);
      inquiry.progress((0.5 * meta.cursor) / text.length);
    }
  } as Papa.ParseConfig<string[]>);
  return isTidy ? ([] as string[][]).concat(...chunks) : undefined;
}

/** Slower, but it knows where each row starts. */
function parseRowByRow(text: string, delimiter: string, inquiry: Inquiry): string[][] {
  const rows: string[][] = [];
  let start = 0;
  let reported = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step: ({ data, errors, meta }) => {
      // A spreadsheet copies a cell such as `"Old" Town` as it is, and then its line is taken literally.
      const literal = errors.length > 0 && delimiter === '\t';
      if (errors.length > 0 && !literal) {
        const line = lineAtOffset(text, start);
        throw new TableError(`A quoted cell on line ${line} is not closed properly. Write a quote inside it as "".`);
      }
      if (!literal) rows.push(data);
      else
        for (const line of text.slice(start, meta.cursor).replace(/\n$/, '').split('\n')) rows.push(line.split('\t'));
      start = meta.cursor;
      if (start - reported > CHUNK_LENGTH) inquiry.progress((0.5 * (reported = start)) / text.length);
    }
  });
  return rows;
}

export function readDelimited(whole: string, inquiry: Inquiry): Grid {
  // Excel's way to name the delimiter.
  const declared = /^"?sep=(.)"?\n/.exec(whole);
  const text = declared ? whole.slice(declared[0].length - 1) : whole;
  const named = [...DELIMITERS].find(([, delimiter]) => delimiter === declared?.[1])?.[0];
  const name = named ? inquiry.decide('delimiter', ANSWERS, named) : detectDelimiter(text, inquiry);
  const delimiter = DELIMITERS.get(name)!;
  const cells = name === 'none' || name === 'tab' ? text : withoutSpaces(text, delimiter, inquiry);
  const rows = parseTidy(cells, delimiter, inquiry) ?? parseRowByRow(cells, delimiter, inquiry);
  const lineOf = (index: number): number =>
    rows.slice(0, index).reduce((line, row) => line + row.join('').split('\n').length, 1);
  return { rows, lineOf, unit: 'line', point: name === 'comma' ? 'likely' : undefined };
}
