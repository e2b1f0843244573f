import { gzipSync, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { MOST_BYTES } from '../../src/lib/tables/limits';
import type { Choices } from '../../src/lib/tables/reading';
import { suggestName } from '../../src/lib/tables/table-name';
import { file, read } from './read';

const column = (texts: string[]): string => `key\tv\n${texts.map((text) => `k\t${text}\n`).join('')}`;
const values = ({ rows }: { rows: (string | null)[][] }) => rows.map((row) => row.at(-1));

test.each([
  [['1', ' -2 ', '1 000'], 'bigint', ['1', '-2', '1000']],
  [['007', '12'], 'string'],
  [['+4722334455'], 'string'],
  [['12E3', '45E1'], 'string'],
  [['123456789012345678901234', '1'], 'decimal(24,0)'],
  [['1'.repeat(39)], 'string'],
  [['0.12345678901234567891'], 'decimal(21,20)'],
  [['1.5e3', '2'], 'double', ['1500.0', '2.0']],
  [['TRUE', 'false'], 'boolean', ['true', 'false']],
  [['NA', 'DE'], 'string'],
  [[' Ada', 'ada ', 'A\u200bda'], 'string'],
  [['2025-03-14T09:30:00+01:00', '2025-03-15'], 'timestamp', ['2025-03-14 08:30:00', '2025-03-15 00:00:00']],
  [['3/14/2025 12:05 AM'], 'timestamp', ['2025-03-14 00:05:00']],
  [['2025-02-30', '2025-02-28'], 'string']
])('%j is %s', async (texts, type, expected = texts) => {
  const table = await read(column(texts));
  expect([table.schema, values(table), table.doubts]).toEqual([`key string, v ${type}`, expected, {}]);
});

test('a comma in the title and decimal commas do not make commas the separator', async () => {
  const table = await read('Orders, spring\n\nid;amount\n1;12,50\n2;7,25');
  expect([table.schema, values(table), table.doubts]).toEqual(['id bigint, amount double', ['12.5', '7.25'], {}]);
});

describe('what is ambiguous is asked, and the answer settles it', () => {
  test.each<[string, string | Uint8Array, RegExp, Record<string, (string | null)[]>]>([
    [
      'dates',
      column(['03/04/2025']),
      /“03\/04\/2025” in column “v” on line 2/,
      { 'day-first': ['2025-04-03'], 'month-first': ['2025-03-04'] }
    ],
    ['decimal', column(['1,234']), /could be 1234 or 1.234/, { point: ['1234'], comma: ['1.234'] }],
    [
      'ragged',
      'a,b\nx,1\n"y\ny",2\nz\n',
      /1 cell where the table has 2, on line 5/,
      { keep: ['1', '2', null], skip: ['1', '2'] }
    ],
    ['ragged', 'a,b\nx,1\ny,2\nz,3,4\n', /3 cells/, { keep: [null, null, '4'], skip: ['1', '2'] }],
    ['totals', 'a,b\nx,1\nTotal,1\n', /line 3, looks like a total/, { keep: ['1', '1'], skip: ['1'] }],
    ['missing', column(['1', 'N/A']), /“N\/A”/, { null: ['1', null], text: ['1', 'N/A'] }],
    ['header', 'x,1\ny,2\n', /looks like data/, { none: ['1', '2'], 1: ['2'] }],
    ['delimiter', 'a,b;c\nd,e;f\n', /Both semicolons and commas/, { comma: ['e;f'], semicolon: ['f'] }],
    ['encoding', Buffer.from('name\n\xcc\xee\xf1\xea\xe2\xe0', 'latin1'), /not UTF-8/, { 'windows-1251': ['Москва'] }],
    [
      'sheet',
      file('two-sheets.xlsx'),
      /2 sheets/,
      { Orders: ['true', 'false', null], 'Read me': ['Exported on Monday'] }
    ],
    ['sheet', '{"a": [{"x": 1}], "b": [{"x": 2}]}', /2 lists/, { a: ['1'], b: ['2'] }]
  ])('%s', async (choice, content, cause, answers) => {
    expect((await read(content)).doubts).toEqual({ [choice]: expect.stringMatching(cause) });
    for (const [answer, expected] of Object.entries(answers)) {
      const table = await read(content, { [choice]: answer });
      expect([values(table), table.doubts]).toEqual([expected, {}]);
    }
  });

  test('but not where another column shows the order of dates', async () => {
    expect(await read('a,b\n25/12/2025,03/04/2025')).toMatchObject({ rows: [['2025-12-25', '2025-04-03']] });
  });
});

describe('a chosen type', () => {
  const as = (type: string): Choices => ({ types: [['v', type]] });

  test.each([
    ['int', ['007'], ['7']],
    ['string', ['1.50'], ['1.50']],
    ['decimal', ['$1,204.50', '(3.25)', '8-', '１２'], ['1204.50', '-3.25', '-8.00', '12.00']],
    ['double', ['-inf', '1'], ['-Infinity', '1.0']],
    ['boolean', ['yes', 'N'], ['true', 'false']],
    ['date', ['45730', '20250314'], ['2025-03-14', '2025-03-14']]
  ])('%s reads %j', async (type, texts, expected) => {
    const table = await read(column(texts), as(type));
    expect([values(table), table.doubts]).toEqual([expected, {}]);
  });

  test('never loses a value without asking', async () => {
    const text = column(['1', '2.5', '3000000000']);
    expect((await read(text, as('int'))).doubts.unfit).toMatch(
      /“2.5” .* line 3 cannot be read as int, nor can 1 other/
    );
    expect(values(await read(text, { ...as('int'), unfit: 'null' }))).toEqual(['1', null, null]);
  });

  test('applies to Parquet too', async () => {
    const { rows } = await read(file('orders.parquet'), { types: [['code', 'bigint']] });
    expect(rows.map((row) => row[1])).toEqual(['7', '12', '31']);
  });
});

test.each([
  [column(['1', '2', 'about 3']), '“about 3” in column “v” on line 4 is not a number'],
  [column(['$1.50', '$2']), '“$1.50” in column “v” on line 2 makes that column text'],
  ['Report\n\na,b\nx,1', 'above line 3 was left out: “Report”'],
  ['id,ID\nx,y', 'is called “ID_2”']
])('%j comes with a note', async (text, note) => expect((await read(text)).notes).toContain(note));

describe('is refused, with the cause', () => {
  const workbookWith = (sheet: Uint8Array): Uint8Array =>
    zipSync({ ...unzipSync(file('orders.xlsx')), 'xl/worksheets/sheet1.xml': sheet }, { level: 1 });

  test.each<[string, () => string | Uint8Array, string]>([
    ['an empty file', () => ' \n', 'It is empty.'],
    ['an open quote', () => 'a,b\n1,2\n3,"x\n', 'on line 3 is not closed'],
    ['broken JSON', () => '{"a": 1}\n{"a": }', 'not valid JSON on line 2'],
    ['a picture', () => Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'), 'it is not text'],
    ['an old workbook', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old xls workbook'],
    ['another archive', () => zipSync({ 'a.csv': strToU8('a') }), 'not an xlsx workbook'],
    ['half a Parquet file', () => file('orders.parquet').subarray(0, 500), 'damaged or cut short'],
    ['half a workbook', () => file('orders.xlsx').subarray(0, 2000), 'damaged or cut short'],
    ['a file past 50 MB', () => new Uint8Array(MOST_BYTES + 1), 'It is 51 MB, and Joinscope reads up to 50 MB'],
    [
      'gzip that unpacks past it',
      () => gzipSync(new Uint8Array(MOST_BYTES + 1), { level: 1 }),
      'unpacks to more than 50 MB'
    ],
    ['xlsx that unpacks past it', () => workbookWith(new Uint8Array(MOST_BYTES)), 'unpacks to more than 50 MB'],
    ['Parquet that unpacks past it', () => file('vast-text.parquet'), 'unpacks to more than 50 MB'],
    ['Parquet that repeats a text past it', () => file('repeated-text.parquet'), 'unpacks to more than 50 MB'],
    ['Parquet with too many rows', () => file('many-rows.parquet'), 'It has 8,000,000 rows'],
    [
      'a sheet with one far cell',
      () => workbookWith(strToU8('<row r="900000"><c r="ZZ900000"><v>1</v></c></row>')),
      'cells'
    ]
  ])('%s', async (_, content, cause) => expect((await read(content())).problem).toContain(cause));
});

test.each([
  ['Q1 Orders.csv', 'q1_orders'],
  ['part-0.snappy.parquet', 'part_0'],
  ['2025.csv.gz', 't_2025'],
  ['class.csv', 't_class'],
  ['Orders.xlsx', 'orders_2']
])('%s is called %s', (fileName, name) => expect(suggestName(fileName, ['ORDERS'])).toBe(name));

describe('a long file', () => {
  const many = (text: (at: number) => string): string[] => Array.from({ length: 500 }, (_, at) => text(at));

  test.each([
    ['7.5', 'double', '7.5'],
    ['7,5', 'double', '7.5'],
    ['-0', 'bigint', '0'],
    ['007', 'string', '007'],
    ['seven', 'string', 'seven'],
    ['9007199254740993', 'bigint', '9007199254740993'],
    ['1.00000000000000000001', 'decimal(23,20)', '1.00000000000000000001']
  ])('takes its type from a last %s among whole numbers', async (last, type, value) => {
    const table = await read(column([...many(String), last]));
    expect([table.schema, values(table).at(-1)]).toEqual([`key string, v ${type}`, value]);
  });

  test('has a last NULL among words asked about', async () => {
    const table = await read(column([...many((at) => `word ${at}`), 'NULL']));
    expect(table.doubts.missing).toContain('on line 502');
  });

  test('keeps quoted line breaks wherever it is cut for reading', async () => {
    const notes = Array.from({ length: 30_000 }, (_, at) => `${at} said "so",\n${'-'.repeat(at % 97)}`);
    const text = `id,note\n${notes.map((note, at) => `${at},"${note.replaceAll('"', '""')}"\n`).join('')}`;
    expect(values(await read(text))).toEqual(notes);
    expect((await read(`${text}1,"open\n2,b\n`)).problem).toContain('line 60002 is not closed');
  });

  test.each([
    ['lines', (rows: string[]) => rows.join('\n')],
    ['a list', (rows: string[]) => `[${rows}]`],
    ['a wrapped list', (rows: string[]) => `{"rows": [${rows}]}`]
  ])('of JSON as %s fills in the keys that rows lack', async (_, write) => {
    const table = await read(write([...many((at) => `{"a": ${at}}`), '{"b": false, "a": 0.5}', '{}']));
    expect(table.schema).toBe('a double, b boolean');
    expect(table.rows.slice(499)).toEqual([
      ['499.0', null],
      ['0.5', 'false'],
      [null, null]
    ]);
  });
});
