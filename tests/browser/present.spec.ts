import { expect, test, type Locator, type Response } from '@playwright/test';
import jsQR from 'jsqr';
import { expectAccessible } from './accessibility';
import { errorsOf, visit } from './site';

test.use({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });

function presenterOf(page) {
  const wall = page.getByRole('dialog', { name: 'Presenter' });
  return { wall, sentence: wall.locator('.narration'), rows: wall.locator('[data-result-row]') };
}

/** Reads a QR code from its pixels on the screen, as a camera would. */
async function scan(code: Locator): Promise<string> {
  const SIDE = 300;
  const png = (await code.screenshot()).toString('base64');
  const greys = await code.page().evaluate(
    async ([png, side]) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await image.decode();
      const context = new OffscreenCanvas(side, side).getContext('2d');
      context.drawImage(image, 0, 0, side, side);
      return context.getImageData(0, 0, side, side).data.join();
    },
    [png, SIDE]
  );
  return jsQR(Uint8ClampedArray.from(greys.split(',')), SIDE, SIDE, { inversionAttempts: 'dontInvert' }).data;
}

test('a demo is asked, stepped through by keyboard and clicker, and changed live', async ({ page }) => {
  const errors = errorsOf(page);
  const { wall, sentence, rows } = presenterOf(page);
  await visit(page, 'teach/');
  await page.getByRole('region', { name: 'NULL keys' }).getByRole('button', { name: 'Present' }).press('Enter');
  await expect(sentence).toHaveText('Make your guess.');
  await expect(rows).toHaveCount(0);
  await expect(wall.getByText('The answer:')).toHaveCount(0);

  const skip = wall.getByRole('button', { name: /^Skip/ });
  await page.keyboard.press('ArrowRight');
  await expect(rows).toHaveCount(1);
  await expect(sentence).toContainText(/Ana.*Attic/);
  const pairs = { Space: /Ana.*Garden/, PageDown: /Ana.*Lobby/, PageUp: /Ana.*Garden/, ArrowLeft: /Ana.*Attic/ };
  for (const [key, pair] of Object.entries(pairs)) {
    await page.keyboard.press(key);
    await expect(sentence).toContainText(pair);
  }
  await page.keyboard.press('End');
  await expect(skip).toBeHidden();
  await expect(wall.getByRole('listitem').filter({ hasText: 'The answer:' })).toContainText('2 rows');
  const picture = wall.locator('svg.picture');
  const label = picture.getByText('Lobby');
  // Chromium rounds the visible share of scaled SVG text, so the label is placed within the picture instead.
  for (const part of [sentence, picture]) await expect(part).toBeInViewport({ ratio: 1 });
  const [outer, inner] = [await picture.boundingBox(), await label.boundingBox()];
  for (const [start, size] of Object.entries({ x: 'width', y: 'height' })) {
    expect(inner[start]).toBeGreaterThanOrEqual(outer[start]);
    expect(inner[start] + inner[size]).toBeLessThanOrEqual(outer[start] + outer[size]);
  }
  for (const text of [sentence, label]) expect((await text.boundingBox()).height).toBeGreaterThanOrEqual(24);
  await expectAccessible(page, 'the presenter');

  await wall.getByRole('radio', { name: 'left' }).click();
  await expect(rows).toHaveCount(3);
  await page.keyboard.press('t');
  await wall.getByRole('textbox', { name: 'staff, row 3, team' }).fill('1');
  await expect(rows.getByLabel(/Eli.*Attic/)).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('c');
  await wall.locator('.cm-content').fill('staff.crossJoin(desks).show()');
  await expect(rows).toHaveCount(9);
  await page.keyboard.press('Escape');
  await page.keyboard.press('h');
  await expect(rows).toHaveCount(0);

  await wall.getByRole('button', { name: 'Leave the presenter' }).click();
  await expect(wall).toBeHidden();
  expect(errors).toEqual([]);
});

test('the QR code opens what is on the wall on a phone, with the result still hidden', async ({ page, browser }) => {
  const teacher = presenterOf(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await visit(page, 'playground/');
  await page.getByRole('button', { name: 'Present' }).click();
  await teacher.wall.getByRole('radio', { name: 'anti' }).click();
  await expect(teacher.rows).toHaveCount(2);
  await page.keyboard.press('h');
  await page.keyboard.press('q');
  const code = page.getByRole('img', { name: 'QR code of the link' });
  const address = await scan(code);
  await page.keyboard.press('PageDown');
  await expect(code).toBeHidden();

  const phone = await browser.newPage({ viewport: { width: 390, height: 800 } });
  const student = presenterOf(phone);
  await phone.goto(address);
  await expect(student.sentence).toHaveText('Make your guess.');
  await expect(student.wall.getByRole('radio', { name: 'anti' })).toBeChecked();
  await student.wall.getByRole('button', { name: 'Show result' }).click();
  await expect(student.rows).toHaveCount(2);
  await phone.close();
});

test('a lesson is presented figure by figure, by code that loads only then', async ({ page }) => {
  const scripts: Response[] = [];
  page.on('response', (response) => response.request().resourceType() === 'script' && scripts.push(response));
  const MARKS = ['Leave the presenter', 'QR code of the link', 'Making the GIF', 'GIF89a'];
  const loaded = async () => {
    // Bodies are read here, since a read begun in the listener could outlast the test and fail it.
    const code = (await Promise.all(scripts.map((script) => script.text()))).join();
    return MARKS.filter((mark) => code.includes(mark));
  };
  await visit(page, 'course/null-keys/');
  expect(await loaded()).toEqual([]);

  const { wall, sentence } = presenterOf(page);
  await page.locator('#present').click();
  await expect(sentence).toHaveText('Make your guess.');
  expect(await loaded()).toEqual(MARKS.slice(0, 2));
  await page.keyboard.press('End');
  await expect(wall.getByText('The answer:')).toBeAttached();
  await page.keyboard.press('n');
  await expect(wall.getByText(/^2 of \d+$/)).toBeVisible();
});
