import { readFileSync } from 'node:fs';
import { IDBFactory, IDBObjectStore } from 'fake-indexeddb';
import { createStore, keys, set } from 'idb-keyval';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { readTable } from '../../tables/read-table';
import type { Reader } from '../../tables/reader';
import { asGrid, cellsOf, csvOf, GRID_CHOICES, shownRows, withPasted } from './grid';
import { TableStore } from './table-store.svelte';

const reader: Reader = (request, onprogress) => readTable(request, onprogress);
const database = () => createStore('joinscope-tables', 'tables');
const file = (name: string, text: string): File => new File([text], name);
const contents = ({ given }: TableStore) =>
  Object.fromEntries(given?.tables.map((table) => [table.name, shownRows(table)]) ?? []);

async function visit(): Promise<TableStore> {
  const store = new TableStore({ reader });
  await store.restore();
  return store;
}

const fillStorage = () =>
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('Full', 'QuotaExceededError');
  });

beforeEach(() => void vi.stubGlobal('indexedDB', new IDBFactory()));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test('a table in doubt is held back until it is answered, and the answer and the name last', async () => {
  const store = await visit();
  await store.addFiles([file('a.csv', 'x\n1'), file('b.csv', 'day\n03/04/2025')]);
  expect([Object.keys(contents(store)), store.given?.files.length, store.open?.name]).toEqual([['a'], 2, 'b']);
  await store.choose(store.tables[1], { dates: 'day-first' });
  await store.rename(store.tables[1], 'days');
  expect(contents(await visit())).toEqual({ a: [['1']], days: [['2025-04-03']] });
});

test('version 1 opens, and a later version is left alone', async () => {
  const saved = JSON.parse(readFileSync('tests/fixtures/table-v1.json', 'utf8'));
  saved.value.content = Uint8Array.from(saved.value.content);
  await set(saved.value.id, saved, database());
  await set('later', { version: 2, value: {} }, database());
  const store = await visit();
  expect(contents(store)).toEqual({ orders: [['7', '2025-04-03']] });
  expect(store.notices).toEqual([expect.stringContaining('newer Joinscope')]);
  expect(await keys(database())).toHaveLength(2);
});

test('a file replaces one of its name, and either can be had back', async () => {
  const store = await visit();
  await store.addFiles([file('a.csv', 'x\n1')]);
  await store.addFiles([file('a.csv', 'x\n2')]);
  expect(contents(await visit())).toEqual({ a: [['2']] });
  await store.undoRemove();
  expect(contents(await visit())).toEqual({ a: [['1']] });
  await store.remove(store.tables[0]);
  expect(contents(await visit())).toEqual({});
  await store.undoRemove();
  expect(contents(await visit())).toEqual({ a: [['1']] });
});

test('with storage full, the new file works and the old one stays saved', async () => {
  const store = await visit();
  await store.addFiles([file('a.csv', 'x\n1')]);
  fillStorage();
  await store.addFiles([file('a.csv', 'x\n2')]);
  expect([contents(store), store.tables[0].stored]).toEqual([{ a: [['2']] }, false]);
  expect(contents(await visit())).toEqual({ a: [['1']] });
});

test('with storage blocked, tables work all the same', async () => {
  vi.stubGlobal('indexedDB', undefined);
  const store = await visit();
  const table = await store.addText('pasted', 'x\ty\n1\t2');
  expect([contents(store), table.stored]).toEqual([{ my_table: [['1', '2']] }, false]);
});

test('two tabs keep each other’s tables', async () => {
  const [one, other] = [await visit(), await visit()];
  await one.addText('pasted', 'x\n1');
  await other.addText('pasted', 'x\n2');
  expect(Object.values(contents(await visit())).sort()).toEqual([[['1']], [['2']]]);
});

test('a vast file and a program are turned away unread', async () => {
  const store = await visit();
  await store.addFiles([Object.defineProperty(file('a.csv', ''), 'size', { value: 6e7 }), file('job.py', 'x')]);
  expect(store.tables).toEqual([]);
  expect(store.notices).toEqual([expect.stringContaining('up to 50 MB'), expect.stringContaining('a program')]);
});

test('reading reports progress, and can be cancelled and begun again', async () => {
  let stalls = true;
  const store: TableStore = new TableStore({
    async reader(request, onprogress, signal) {
      if (!stalls) return reader(request, onprogress, signal);
      onprogress(0.4);
      return new Promise((resolve) => signal.addEventListener('abort', () => resolve(undefined)));
    }
  });
  const adding = store.addFiles([file('a.csv', 'x\n1')]);
  await vi.waitFor(() => expect(store.tables[0].progress).toBe(0.4));
  store.cancel(store.tables[0]);
  await adding;
  expect([store.busy, store.given, store.tables[0].cancelled]).toEqual([false, undefined, true]);
  stalls = false;
  await store.choose(store.tables[0], {});
  expect(contents(store)).toEqual({ a: [['1']] });
});

test('files for spark.read take the name that it asked for', async () => {
  const store = await visit();
  await store.addFilesAs([file('export.csv', 'x')], 'orders.csv');
  await store.addFilesAs([file('p0', 'x'), file('p1', 'x')], 'out');
  expect(store.given?.files.map(({ name }) => name)).toEqual(['orders.csv', 'out/p0', 'out/p1']);
});

test('a grid grows around pasted cells, and keeps their spaces and commas', async () => {
  const cells = withPasted(cellsOf(''), 1, 1, ' a,b\t007\r\nTotal\tNULL\r\n');
  expect(cellsOf(csvOf(cells)).slice(1, 3)).toEqual(cells.slice(1, 3));
  const store = await visit();
  await store.addText('typed', csvOf(cells), GRID_CHOICES);
  expect(store.given?.tables[0].fields.map(({ name }) => name)).toEqual(['id', 'name', '_c2']);
  expect(contents(store).my_table).toEqual([
    [null, ' a,b', '007'],
    [null, 'Total', null]
  ]);
});

test('a pasted table is the same once it is in a grid', async () => {
  const store = await visit();
  const table = await store.addText('pasted', 'a;b;c\n007;1,5;14.03.2025\n8;;');
  const { fields, rows } = table.given!;
  await store.edit(table, ...asGrid(table.given!));
  expect(table.given).toMatchObject({ fields, rows });
});

test('files dropped together run the program once, and a refused one not at all', async () => {
  const seen: string[][] = [];
  const store = new TableStore({ reader, onchange: () => seen.push(Object.keys(contents(store))) });
  await store.addFiles([file('a.csv', 'x\n1'), file('b.csv', 'y\n2')]);
  await store.addFiles([file('join.py', 'print(1)')]);
  expect(seen).toEqual([['a', 'b']]);
});
