import { withPage, withSite } from '../browser.js';
import { figure } from '../report.js';
import { workbook } from '../workbook.js';

export const title = 'from dropping two files, of 100,000 and 10,000 rows, to their join on screen';

const ROWS = 100_000;
const RUNS = 5;

const day = (at) => new Date(Date.UTC(2025, 0, 1 + (at % 365))).toISOString().slice(0, 10);
const order = (_, at) => ({
  id: at,
  customer: `C${(at * 7919) % 10_000}`,
  placed: day(at),
  amount: ((at * 31) % 90_000) / 100,
  note: at % 4 ? 'rush' : null
});
const customer = (_, at) => ({ customer: `C${at}`, name: `Name ${at}` });

const grid = (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)];
const WRITERS = {
  csv: (rows) => grid(rows).join('\n'),
  jsonl: (rows) => rows.map((row) => JSON.stringify(row)).join('\n'),
  xlsx: (rows) => workbook(grid(rows))
};

/** In the page. */
function makeFiles(files) {
  window.dropped = new DataTransfer();
  for (const [name, content] of Object.entries(files)) window.dropped.items.add(new File([content], name));
}

/** In the page, so that only its own work is timed. */
async function dropAndWait(count) {
  const isDrawn = () => document.querySelector('.narration')?.textContent.includes(count);
  const start = performance.now();
  document.body.dispatchEvent(new DragEvent('drop', { dataTransfer: window.dropped, bubbles: true }));
  await new Promise((resolve) =>
    new MutationObserver(() => isDrawn() && requestAnimationFrame(resolve)).observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true
    })
  );
  return performance.now() - start;
}

async function once(page, files) {
  await page.evaluate(makeFiles, files);
  await page.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText('orders.join(customers, "customer", "left").show()');
  await page.getByText('NameError').first().waitFor();
  return page.evaluate(dropAndWait, ROWS.toLocaleString('en-US'));
}

export const measure = () =>
  withSite(async (root) => {
    const lines = [];
    for (const [format, write] of Object.entries(WRITERS)) {
      const files = {
        [`orders.${format}`]: write(Array.from({ length: ROWS }, order)),
        [`customers.${format}`]: write(Array.from({ length: 10_000 }, customer))
      };
      const samples = [];
      while (samples.length < RUNS) samples.push(await withPage(`${root}playground/`, (page) => once(page, files)));
      lines.push(figure(`Read, joined and drawn, ${format}`, samples, 'ms'));
    }
    return lines;
  });
