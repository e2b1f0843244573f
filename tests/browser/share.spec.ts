import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { expectAccessible } from './accessibility';
import { Playground } from './playground-page';
import { errorsOf, visit } from './site';

test.use({ reducedMotion: 'reduce' });

const fixture = (name) => readFileSync(`tests/fixtures/${name}`, 'utf8').trim();

const MARKUP = '</script><img src=x onerror=alert(1)>]]>&amp;';
const WITH_MARKUP = `# ${MARKUP}
a = spark.createDataFrame([(1, "${MARKUP}\\x00")], ["k", "<u>name"])
b = spark.createDataFrame([(1, "<s>x")], ["k", "</text>"])
a.join(b, "k").show(truncate=False)
`;

async function save(page: Page, button: string): Promise<{ name: string; path: string; bytes: Buffer }> {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button, exact: true }).click()
  ]);
  const path = await download.path();
  return { name: download.suggestedFilename(), path, bytes: readFileSync(path) };
}

async function linkOf(playground: Playground): Promise<string> {
  await playground.button('Share').click();
  return playground.page.getByRole('textbox', { name: 'Link' }).inputValue();
}

test('the example does not show while a link is being opened', async ({ page }) => {
  await page.addInitScript(() => {
    // However slow the machine, the example is not let through for want of scripts.
    const look = () => {
      for (const animation of document.getAnimations()) animation.pause();
      const code = document.querySelector('.program');
      if (code?.checkVisibility({ visibilityProperty: true })) window.firstSeen ??= code.textContent;
      if (!window.firstSeen) requestAnimationFrame(look);
    };
    look();
  });
  await page.goto(`playground/${fixture('program-link-v1.txt')}`);
  await expect(new Playground(page).sentence).toContainText(/Zoë.*Harbour/);
  expect(await page.evaluate(() => window.firstSeen)).toContain('Zoë');
});

test('a link carries program, settings, view, join and step, and leaves the visitor’s draft', async ({ page }) => {
  const playground = await Playground.open(page);
  await playground.paste('# Mine');
  const saved = fixture('program-link-v1.txt');

  await page.goto(`playground/${saved.slice(0, -9)}`);
  await expect(page.getByRole('alert')).toContainText('cut off or damaged');
  await expect(playground.editor).toHaveText('# Mine');

  await page.goto(`playground/${saved}`);
  await expect(playground.sentence).toContainText(/Zoë.*Harbour/);
  const link = await linkOf(playground);
  await expectAccessible(page, 'the Share dialog');

  await page.goto('about:blank');
  await page.goto(link);
  await expect(playground.sentence).toContainText(/Zoë.*Harbour/);
  await expect(playground.editor).toContainText('riders.join(docks, "dock", "anti")');
  for (const name of ['Grid', 'left']) await expect(page.getByRole('radio', { name, exact: true })).toBeChecked();
  await expect(page.getByText(/3 executors/).first()).toBeVisible();

  const mine = playground.menu.getByRole('option', { name: /Mine/ });
  await playground.menu.selectOption(await mine.getAttribute('value'));
  await expect(playground.editor).toHaveText('# Mine');
});

test('a program that is too large for a link travels as a file', async ({ page }) => {
  const noise = Array.from({ length: 200 }, (_, n) => `# ${createHash('sha256').update(`${n}`).digest('base64')}`);
  const source = `# Large\nprint(6 * 7)\n${noise.join('\n')}`;
  const playground = await Playground.open(page);
  await playground.paste(source);
  await playground.choose('Output');
  await playground.button('Share').click();
  await expect(page.getByText('too large for a link')).toBeVisible();
  const { name, bytes } = await save(page, 'Save as a file');
  expect([name, JSON.parse(bytes).value.source]).toEqual(['join-large.joinscope.json', source]);

  await page.evaluate(() => localStorage.clear());
  await Playground.open(page);
  await page.locator('[data-program-file]').setInputFiles({ name, mimeType: 'application/json', buffer: bytes });
  await expect(page.getByRole('region', { name: 'Picture' }).locator('pre')).toHaveText('42');
});

test('markup stays text in the page, through a link, in the presenter and in every download', async ({ page }) => {
  const errors = errorsOf(page);
  // Pictures are saved in light colours, whatever the page's.
  await page.emulateMedia({ colorScheme: 'dark' });
  const injected = page.locator('img[src=x], u, s');
  const playground = await Playground.open(page);
  await playground.paste(WITH_MARKUP);
  await page.goto(await linkOf(playground).finally(() => page.goto('about:blank')));
  await expect(playground.picture.first()).toContainText('</text>');
  for (const view of ['Grid', 'Cluster', 'Plan', 'Output', 'Rows']) {
    await playground.choose(view);
    await expect(injected).toHaveCount(0);
  }
  await playground.button('Present').click();
  await page.getByRole('button', { name: 'Tables', exact: true }).last().click();
  await expect(page.getByRole('textbox', { name: 'b, row 1, </text>' })).toHaveValue('<s>x');
  await expect(injected).toHaveCount(0);
  await playground.button('Leave the presenter').click();

  await playground.button('Download').click();
  expect(String((await save(page, 'Script (.py)')).bytes)).toContain(WITH_MARKUP);
  const { cells } = JSON.parse((await save(page, 'Notebook (.ipynb)')).bytes);
  expect(cells.at(-1)).toMatchObject({ cell_type: 'code', source: WITH_MARKUP.trim().split(/(?<=\n)/) });

  const svg = await page.evaluate(
    (text) => {
      const { documentElement: root } = new DOMParser().parseFromString(text, 'image/svg+xml');
      const strays = root.querySelectorAll('parsererror, script, img, u, s, foreignObject, [onerror]').length;
      const texts = [...root.querySelectorAll('text')].map(({ textContent }) => textContent.trim());
      return {
        strays,
        texts,
        paper: root.querySelector('rect').getAttribute('fill'),
        size: [root.width.baseVal.value, root.height.baseVal.value]
      };
    },
    String((await save(page, 'SVG')).bytes)
  );
  expect(svg.strays).toBe(0);
  expect(svg.texts).toEqual(expect.arrayContaining(['<u>name', '</text>', expect.stringMatching(/^<\/script>/)]));

  expect(svg.paper).toBe('rgb(255, 255, 255)');

  const { bytes: png } = await save(page, 'PNG');
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(svg.size.map((side) => side * 2));

  const [gif] = await Promise.all([
    save(page, 'Animated GIF'),
    page.getByRole('progressbar', { name: 'Making the GIF' }).waitFor()
  ]);
  const [first, last] = await page.evaluate(async (base64) => {
    const data = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    const decoder = new ImageDecoder({ data, type: 'image/gif' });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const inkOf = async (frameIndex) => {
      const { image } = await decoder.decode({ frameIndex });
      const context = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext('2d');
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, image.displayWidth, image.displayHeight).data.filter((n) => n < 99).length;
    };
    return [await inkOf(0), await inkOf(decoder.tracks.selectedTrack.frameCount - 1)];
  }, gif.bytes.toString('base64'));
  expect(first).toBeGreaterThan(0);
  expect(last, 'the last frame has the result’s row too').toBeGreaterThan(first);
  expect(errors).toEqual([]);
});

test('a theme saved by version 1 is applied', async ({ page }) => {
  await page.addInitScript((saved) => Object.assign(localStorage, saved), JSON.parse(fixture('theme-v1.json')));
  await visit(page, 'present/');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});
