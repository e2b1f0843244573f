import { expect, test } from '@playwright/test';
import { Playground } from './playground-page';

test('a mistake is underlined, and the last picture and the earlier output stay', async ({ page }) => {
  const playground = await Playground.open(page);
  await playground.paste('print("<b>before</b>")\nspark.range(3).select("idd").show()');
  const panel = page.getByRole('status').filter({ hasText: 'AnalysisException' });
  await expect(panel).toContainText('UNRESOLVED_COLUMN');
  await expect(panel).toContainText('line 2');
  await expect(playground.editor.locator('.faulty')).toContainText('idd');
  await expect(page.locator('.dimmed [data-result-row]')).toHaveCount(5);
  await playground.choose('Output');
  await expect(page.getByRole('group', { name: 'Printed output' })).toHaveText('<b>before</b>');
});

test('what Joinscope lacks is not called a mistake', async ({ page }) => {
  await (await Playground.open(page)).paste('spark.readStream.format("rate").load()');
  await expect(page.getByRole('status')).toContainText('Not simulated');
});

test('an endless program can be stopped, and the next one runs', async ({ page }) => {
  const playground = await Playground.open(page);
  await playground.paste('while True:\n    pass');
  await playground.button('Stop').click();
  await expect(page.getByRole('status')).toContainText('Stopped');
  await expect(playground.editor).toContainText('while True');
  await playground.paste('print(6 * 7)');
  await playground.choose('Output');
  await expect(page.getByRole('group', { name: 'Printed output' })).toHaveText('42');
});

test('the example does not show while a saved draft is on its way', async ({ page }) => {
  const playground = await Playground.open(page);
  await playground.paste('print("kept")');
  await page.route('**/_app/**/*.js', (route) => route.abort());
  await page.reload();
  const hiddenAt = (milliseconds: number) =>
    page.locator('section.program').evaluate((program, time) => {
      for (const animation of program.getAnimations()) animation.currentTime = time;
      return getComputedStyle(program).visibility === 'hidden';
    }, milliseconds);
  expect([await hiddenAt(0), await hiddenAt(5000)]).toEqual([true, false]);
});

test('a draft survives a reload, a visit to an example, and an undone delete', async ({ page }) => {
  const playground = await Playground.open(page);
  await playground.paste('# Mine\nprint("kept")');
  await page.reload();
  await expect(playground.editor).toContainText('print("kept")');

  await playground.menu.selectOption({ label: 'Repeated keys multiply rows' });
  await expect(page.locator('[data-result-row]')).toHaveCount(7);
  await playground.menu.selectOption({ index: 0 });
  await expect(playground.editor).toContainText('print("kept")');

  await playground.button('Delete').click();
  await expect(playground.menu).not.toContainText('Mine');
  await playground.button('Undo delete').click();
  await expect(playground.editor).toContainText('print("kept")');
});

test('without storage the playground works, and says that it cannot save', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      }
    })
  );
  const playground = await Playground.open(page);
  await playground.choose('inner');
  await expect(page.locator('[data-result-row]')).toHaveCount(3);
  await expect(page.getByRole('alert')).toContainText('full or blocked');
});

test('completion offers the columns of a frame', async ({ page }) => {
  const playground = await Playground.open(page);
  await playground.editor.click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('riders.zo');
  await page.getByRole('listbox').getByRole('option', { name: 'zone' }).click();
  await expect(playground.editor).toContainText('riders.zone');
});

test('Tab passes through the editor, indents while editing, and leaves after Escape', async ({ page }) => {
  const playground = await Playground.open(page);
  await page.getByRole('button', { name: 'Add a table' }).focus();
  await page.keyboard.press('Tab');
  await expect(playground.editor).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(playground.editor).not.toBeFocused();

  await playground.paste('x');
  await page.keyboard.press('Tab');
  expect(await playground.editor.textContent()).toBe('    x');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(playground.editor).not.toBeFocused();
});
