import { readFile } from 'node:fs/promises';
import { expect, test, type Page } from '@playwright/test';
import { expectAccessible } from './accessibility';
import { Playground } from './playground-page';
import { errorsOf, visit } from './site';

const ORDERS = Buffer.from(
  [
    'Orders, first quarter',
    '',
    'order;customer;placed;amount;note',
    '1001;007;03/04/2025;12,50;Café',
    '',
    '1002;012 ;05/04/2025;1.204,00;=1+1'
  ].join('\r\n'),
  'latin1'
);
const CUSTOMERS = Buffer.from('\uFEFFcustomer\tname\r\n007\tAda\r\n012\tBrahim\r\n', 'utf16le');

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });

async function drop(page: Page, selector: string, files: Record<string, Buffer>): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of entries) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, bytes]) => [name, [...bytes]] as const)
  );
  await page.dispatchEvent(selector, 'dragenter', { dataTransfer });
  await expect(page.getByText('Drop to add your tables')).toBeVisible();
  await page.dispatchEvent(selector, 'drop', { dataTransfer });
}

async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.activeElement?.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true })
    );
  }, text);
}

test('from two untidy files to a near miss found and fixed, a reload and a download', async ({ page }) => {
  const errors = errorsOf(page);
  const playground = await Playground.open(page);
  await drop(page, '.cm-content', { 'Orders.csv': ORDERS, 'customers.txt': CUSTOMERS });

  const preview = page.getByRole('dialog', { name: 'Orders.csv' });
  await expect(preview).toContainText('“03/04/2025” in column “placed” on line 4');
  await expectAccessible(page, 'a question');
  await button(page, /^Day first/).click();
  await expect(preview.getByRole('row').nth(1).getByRole('cell')).toHaveText([
    '1001',
    '007',
    '2025-04-03',
    '12.5',
    'Café'
  ]);
  await expect(button(page, 'Done')).toBeFocused();
  await preview.getByLabel('Type of amount').selectOption('decimal');
  await expect(preview.getByRole('cell', { name: '1204.00' })).toBeVisible();
  await button(page, 'Done').click();

  await button(page, 'Join orders and customers').click();
  await expect(playground.sentence).toContainText('1 matching pair');
  await button(page, 'Why did my join do that?').click();
  const report = page.getByRole('dialog');
  await expect(report).toContainText('would match but for spaces');
  await report.getByRole('button', { name: /Clean the key/ }).click();
  await expect(playground.editor).toContainText('trim');
  await expect(playground.sentence).toContainText('2 rows');
  await expect(playground.sentence).not.toContainText('NULL');

  await page.reload();
  await expect(playground.picture.filter({ hasText: 'Brahim' })).toBeVisible();
  await playground.button('Download').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'All rows as CSV').click()]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(/2025-04-05,1204.00,'=1\+1,.*Brahim\r\n/);
  expect(errors).toEqual([]);
});

test('a file that spark.read lacks is offered, and Parquet’s reader loads on demand', async ({ page }) => {
  const playground = await Playground.open(page);
  await playground.paste('print("rows:", spark.read.parquet("s3://harbour/ports").count() > 1)');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Add ports').click()]);
  await chooser.setFiles('tests/spark/read/files/ports-zstd.parquet');
  await expect(button(page, /^ports \d+ rows/)).toBeVisible();
  await playground.choose('Output');
  await expect(page.getByText('rows: True')).toBeVisible();
});

test('a dropped workbook is unpacked by the browser, and read', async ({ page }) => {
  const errors = errorsOf(page);
  const playground = await Playground.open(page);
  await playground.paste('print("first:", orders.first().code, orders.first().placed)');
  await drop(page, 'body', { 'orders.xlsx': await readFile('tests/tables/files/orders.xlsx') });
  await button(page, 'Done').click();
  await playground.choose('Output');
  await expect(page.getByText('first: 007 2025-03-14')).toBeVisible();
  expect(errors).toEqual([]);
});

test('the builder joins a typed table to a pasted one, on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await visit(page, 'builder/');
  await button(page, 'Add a table').click();
  await button(page, 'Type into a grid').click();
  await page.getByLabel('Row 1, column 1').click();
  await page.keyboard.type('1');
  await page.keyboard.press('Enter');
  await paste(page, '2\tBo\n3\tCy\n');
  await expect(page.getByRole('dialog')).toContainText('3 rows');
  await expectAccessible(page, 'the grid');
  await page.getByLabel('Name in the code').fill('crew');
  await button(page, 'Done').click();

  await button(page, 'Add a table').click();
  await page.getByRole('textbox', { name: /paste/ }).click();
  await paste(page, '+---+-----+\n| id| ship|\n+---+-----+\n|  2|Tern|\n+---+-----+');
  await expect(page.getByRole('dialog')).toContainText('Output of show()');
  await button(page, 'Done').click();
  await button(page, 'Join crew and my_table').click();
  await expect(page.getByRole('region', { name: 'Result' }).getByRole('cell')).toHaveText(['2', 'Bo', '2', 'Tern']);
});
