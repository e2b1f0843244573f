import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { read } from './read';

const link = (id, kind, target) => `<Relationship Id="${id}" Type="http://example.org/${kind}" Target="${target}"/>`;

/** A workbook around the XML of one sheet's rows. */
function workbook(rows: string, { strings = '', styles = '', settings = '', sheets = '', sheet = undefined } = {}) {
  const links = link('a', 'worksheet', '/xl/data.xml') + link('b', 'chartsheet', 'chart.xml');
  const parts = {
    'workbook.xml': `<workbook>${settings}<sheets>${sheets}<sheet name="Data" r:id="a"/></sheets></workbook>`,
    '_rels/workbook.xml.rels': `<Relationships>${links}</Relationships>`,
    'data.xml': sheet ?? `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    'chart.xml': '<chartsheet/>',
    'sharedStrings.xml': `<sst>${strings}</sst>`,
    'styles.xml': `<styleSheet>${styles}</styleSheet>`
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [`xl/${name}`, strToU8(xml)])));
}

const inline = (xml) => `<c t="inlineStr"><is>${xml}</is></c>`;
const word = (text) => inline(`<t>${text}</t>`);
const column = (...cells) => [word('a'), ...cells].map((cell) => `<row>${cell}</row>`).join('');
const valueOf = async (cell, options?) => (await read(workbook(column(cell), options))).rows[0]?.[0];

test.each([
  ['<t xml:space="preserve"> a &amp;lt; b </t>', ' a &lt; b '],
  ['<t>&#233;&#x1F600;&#128512;</t>', 'é😀😀'],
  ['<t><![CDATA[a <&amp;> b]]></t>', 'a <&amp;> b'],
  ['<t>one\r\ntwo_x000D_\r\nthree</t>', 'one\ntwo\r\nthree'],
  ['<t>_x005F_x0041_</t>', '_x0041_'],
  ['<r><t>bold</t></r>\n<r><rPr><i/></rPr><t> and not</t></r>', 'bold and not'],
  ['<t>東京</t><rPh sb="0" eb="1"><t>トウ</t></rPh><rPh sb="1" eb="2"><t>キョウ</t></rPh>', '東京']
])('the text %j, in a cell or shared', async (xml, text) => {
  expect(await valueOf(inline(xml))).toBe(text);
  expect(await valueOf('<c t="s"><v>1</v></c>', { strings: `<si><t/></si><si>${xml}</si>` })).toBe(text);
});

test.each([
  ['<c><v>0.10000000000000001</v></c>', '0.1'],
  ['<c><v>9007199254740993</v></c>', '9007199254740993'],
  ['<c t="b"><v>0</v></c>', 'false'],
  ['<c><f>1+1</f><v>2</v></c>', '2'],
  ['<c t="str"><f>"a"&amp;"b"</f><v>ab</v></c>', 'ab'],
  ['<c t="d"><v>2025-03-14T00:00:00</v></c>', '2025-03-14'],
  ['<c t="d"><v>2025-03-14T09:30:00</v></c>', '2025-03-14 09:30:00'],
  ['<x:c t="inlineStr"><x:is><x:t>prefixed</x:t></x:is></x:c>', 'prefixed']
])('the cell %s', async (cell, text) => expect(await valueOf(cell)).toBe(text));

const styled = (id, code = '') =>
  `<numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><cellXfs><xf/><xf numFmtId="${id}"/></cellXfs>`;

test.each([
  [14, '', '45730', '2025-03-14'],
  [22, '', '45730.395833333328', '2025-03-14 09:30:00'],
  [20, '', '0.39583333333333331', '09:30:00'],
  [164, '[$-407]d. mmmm yyyy;@', '45730', '2025-03-14'],
  [164, 'yyyy&quot;年&quot;m&quot;月&quot;', '45730', '2025-03-14'],
  [164, '0 &quot;days&quot;', '45730', '45730'],
  [164, '[Red]#,##0', '45730', '45730'],
  [164, '[unclosed', '45730', '45730'],
  [4, '', '45730', '45730']
])('format %i %s makes %s into %s', async (id, code, stored, text) =>
  expect(await valueOf(`<c s="1"><v>${stored}</v></c>`, { styles: styled(id, code) })).toBe(text)
);

test('a workbook may count its days from 1904', async () => {
  const options = { styles: styled(22), settings: '<workbookPr date1904="1"/>' };
  expect(await valueOf('<c s="1"><v>44268</v></c>', options)).toBe('2025-03-14');
  expect(await valueOf('<c s="1"><v>0.5</v></c>', options)).toBe('12:00:00');
});

test('a sheet that is a chart is passed over', async () => {
  const { rows, doubts } = await read(workbook(column(word('x')), { sheets: '<sheet name="Chart" r:id="b"/>' }));
  expect([rows, doubts]).toEqual([[['x']], {}]);
});

test('cells keep their places, and a far cell with only a style does not count', async () => {
  const header = `<row r="2">${['a', 'b', 'c'].map(word).join('')}</row>`;
  const body = '<row r="3"><c r="B3"><v>1</v></c><c><v>2</v></c></row><row><c><v>3</v></c><c/><c><f>A1</f></c></row>';
  const { rows } = await read(workbook(`${header}${body}<row r="1048576"><c r="XFD1048576" s="1"/></row>`));
  expect(rows).toEqual([
    [null, '1', '2'],
    ['3', null, null]
  ]);
});

test('a long sheet keeps its characters wherever it is cut for reading', async () => {
  const texts = Array.from({ length: 4000 }, (_, at) => `${'😀&é'.repeat(100)}${at}`);
  const { rows } = await read(workbook(column(...texts.map((text) => word(text.replaceAll('&', '&amp;'))))));
  expect(rows.flat()).toEqual(texts);
});

test('a byte-order mark starts a part, or belongs to a text', async () => {
  const text = '\uFEFFx';
  const cell = `<c t="inlineStr"><is><t${' '.repeat(300_000)}>${text}</t></is></c>`;
  const { rows } = await read(workbook('', { sheet: `\uFEFF<sheetData>${column(cell)}</sheetData>` }));
  expect(rows).toEqual([[text]]);
});

test.each([
  [workbook(column('<c t="s"><v>9</v></c>')), 'row 2, column 1 cannot be read'],
  [workbook(column('<c><v>seven</v></c>')), 'row 2, column 1 cannot be read'],
  [workbook('', { sheet: `<worksheet><sheetData>${column(word('x'))}` }), 'damaged or cut short'],
  [workbook(column(), { sheets: '<sheet name="Lost" r:id="c"/>' }), 'the sheet Lost is missing'],
  [workbook(''), 'All of its sheets are empty']
])('damage %# is named', async (content, cause) => expect((await read(content)).problem).toContain(cause));

test('a part that unpacks past its declared size is refused', async () => {
  const content = Buffer.from(workbook(column(word('x'.repeat(1_000_000)))));
  // In the archive's directory, a part's size stands 22 bytes before its name.
  content.writeUInt32LE(100, content.lastIndexOf('xl/data.xml') - 22);
  expect((await read(content)).problem).toMatch(/damaged or cut short.*exceeds/);
});
