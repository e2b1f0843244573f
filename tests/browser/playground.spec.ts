import { expect, test } from '@playwright/test';
import { Playground } from './playground-page';

const TABLES = `riders = spark.createDataFrame([("Ana", 10), ("Ben", 20), ("Dee", 30), ("Eli", None)], ["rider", "dock"])
docks = spark.createDataFrame([(10, "Harbour"), (20, "Market"), (40, "Zoo")], ["dock", "place"])
`;

/** Where PySpark 4.3 puts these rows, by `repartition(4, "dock")` and `spark_partition_id()`. */
const PARTITIONS = { Dee: 0, Ana: 1, Harbour: 1, Zoo: 1, Eli: 2, Ben: 3, Market: 3 };

test('a typed program plays to Spark’s rows, each drawn in Spark’s partition', async ({ page }) => {
  const playground = await Playground.open(page);
  await playground.paste(TABLES);
  await page.keyboard.type('riders.join(docks, "dock", "left").show()');
  await expect(page.getByRole('radio', { name: 'left', exact: true })).toBeChecked();
  await expect(page.locator('[data-result-row]')).toHaveCount(4);

  await playground.button('Back to the start').click();
  await expect(page.locator('[data-result-row]')).toHaveCount(0);
  await playground.playToTheEnd();
  expect(await playground.resultRows()).toEqual([
    expect.stringMatching(/10.*Ana.*Harbour/),
    expect.stringMatching(/20.*Ben.*Market/),
    expect.stringMatching(/30.*Dee.*NULL/),
    expect.stringMatching(/NULL.*Eli.*NULL/)
  ]);

  await playground.choose('Cluster');
  await playground.playToTheEnd();
  for (const [name, partition] of Object.entries(PARTITIONS)) {
    const row = await page.locator(`[data-place=task][data-row="${name}"]:not([data-side=result])`).boundingBox();
    const box = await page.locator(`rect[data-task="${partition}"]`).boundingBox();
    const inside =
      row.x >= box.x &&
      row.y >= box.y &&
      row.x + row.width <= box.x + box.width &&
      row.y + row.height <= box.y + box.height;
    expect(inside, `${name} in partition ${partition}`).toBe(true);
  }
});

test('the example is drawn before any script runs', async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto('playground/');
  await expect(page.locator('[data-result-row]:visible')).toHaveCount(5);
  await expect(page.getByRole('textbox')).toContainText('riders.join(stations');
  await page.close();
});

test('code, picture, sentence and player are in sight together', async ({ page }) => {
  const playground = await Playground.open(page);
  for (const view of ['Rows', 'Grid', 'Cluster', 'Plan']) {
    await playground.choose(view);
    for (const part of [playground.editor, playground.sentence, playground.button('Play')])
      await expect(part).toBeInViewport({ ratio: 1 });
  }
});

test('the keyboard drives the player', async ({ page }) => {
  const playground = await Playground.open(page);
  const position = page.getByRole('slider', { name: 'Position' });
  await playground.picture.focus();
  for (const [key, step] of [
    ['Home', 0],
    ['ArrowRight', 1],
    ['ArrowRight', 2],
    ['ArrowLeft', 1]
  ]) {
    await page.keyboard.press(key);
    await expect(position).toHaveAttribute('aria-valuetext', new RegExp(`^Step ${step} of`));
  }
  await page.keyboard.press('Space');
  await expect(playground.button('Pause')).toBeVisible();
  await page.keyboard.press('End');
  await expect(position).toHaveValue('1');
  await expect(playground.button('Play')).toBeVisible();
});

test('controls rewrite the code, and Undo takes it back', async ({ page }) => {
  const playground = await Playground.open(page);
  await playground.choose('anti');
  await expect(playground.editor).toContainText('riders.join(stations, "zone", "anti")');
  await expect(page.locator('[data-result-row]')).toHaveCount(2);

  await page.getByRole('combobox', { name: 'Hint' }).selectOption('broadcast: stations');
  await expect(playground.editor).toContainText('stations.hint("broadcast")');
  await expect(page.getByRole('heading', { name: 'Why a broadcast hash join?' })).toBeVisible();

  await playground.editor.focus();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(playground.editor).toContainText('riders.join(stations, "zone", "anti")');
  await expect(page.getByRole('heading', { name: 'Why a sort-merge join?' })).toBeVisible();
});

test('cluster settings change the plan, unless the program sets them', async ({ page }) => {
  const playground = await Playground.open(page);
  await playground.button('Use Spark defaults').click();
  await expect(page.getByRole('table')).toContainText('hashpartitioning(zone, 200)');

  await playground.paste(
    `spark.conf.set("spark.sql.shuffle.partitions", 3)\n${TABLES}riders.join(docks, "dock").show()`
  );
  await expect(page.getByRole('table')).toContainText('hashpartitioning(dock, 3)');
  await page.getByText('partly set in code').click();
  await expect(page.getByText('to 3, and that wins')).toBeVisible();
});

test('an operator lights its code and shows its rows, and code lights its operator', async ({ page }) => {
  const playground = await Playground.open(page);
  await playground.choose('Plan');
  await page.getByRole('button', { name: /^SortMergeJoin/ }).hover();
  await expect(playground.editor.locator('.lit').first()).toContainText('join');
  await expect(page.getByRole('table', { name: 'Its first rows' })).toContainText('Harbour');

  await playground.editor.getByText('createDataFrame').last().hover();
  await expect(playground.picture.locator('.lit')).toContainText('stations');
});

test('on a phone, a jump along the track brings the current row into sight', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const playground = await Playground.open(page);
  await playground.choose('Cluster');
  await page.getByRole('slider', { name: 'Position' }).fill('0.3');
  const stage = page.locator('.stage');
  const bottomOf = (part) => part.evaluate((element) => element.getBoundingClientRect().bottom);
  await expect.poll(() => stage.evaluate((box) => box.scrollTop)).toBeGreaterThan(100);
  await expect.poll(() => bottomOf(stage.locator('[data-follow]').first())).toBeLessThan(await bottomOf(stage));
});
