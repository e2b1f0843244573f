import { expect, test } from 'vitest';
import { run } from '../engine/run';
import { Runner } from '../runner/runner';
import { Workbench } from './workbench.svelte';

const TABLES = `a = spark.createDataFrame([(1, "x"), (2, "y")], "k int, v string")
b = spark.createDataFrame([(1, "z")], "k int, w string")
`;
const PROGRAM = `${TABLES}a.join(b, "k").select("w").show()\n`;

function inProcess() {
  const reply = (data) => queueMicrotask(() => worker.onmessage({ data }));
  const worker = { postMessage: (job) => reply(structuredClone(run(...job))), terminate() {} };
  reply('ready');
  return worker;
}

async function benchWith(source) {
  const bench = new Workbench({ runner: new Runner(inProcess), source });
  await bench.run();
  return bench;
}

const faultText = ({ source, fault }) => source.slice(fault.start, fault.end);

test('a broken program keeps the last picture, dimmed, and what it printed', async () => {
  const bench = await benchWith(PROGRAM);
  await bench.replace(`print("before")\r\nnope\r\n${PROGRAM}`);
  expect([bench.dimmed, bench.join.type, bench.lastRun.stdout]).toEqual([true, 'inner', 'before\n']);
  expect(faultText(bench)).toBe('nope');
  expect(bench.frames.map(({ name }) => name)).toEqual(['a', 'b']);
  expect(bench.canChoose({ type: 'left' })).toBe(false);
});

test('a failing program that got as far as a join shows it', async () => {
  const bench = await benchWith(PROGRAM);
  await bench.replace(`${TABLES}a.join(b, "k", "full").show()\nnope`);
  expect([bench.dimmed, bench.join.type, bench.error.type]).toEqual([false, 'full', 'NameError']);
});

test('a dimmed picture stays dimmed until another program has run', async () => {
  const bench = await benchWith(PROGRAM);
  await bench.replace('nope');
  const loading = bench.load(PROGRAM);
  expect(bench.dimmed).toBe(true);
  await loading;
  expect(bench.dimmed).toBe(false);
});

test('another program that fails does not borrow the picture', async () => {
  const bench = await benchWith(PROGRAM);
  await bench.load('x = (');
  expect([bench.join, bench.dimmed]).toEqual([undefined, false]);
  expect(faultText(bench)).not.toBe('');
});

test('controls can be used faster than the engine answers, and can undo a choice that fails', async () => {
  const bench = await benchWith(PROGRAM);
  void bench.choose({ type: 'semi' });
  await bench.choose({ hint: { hint: 'merge', side: 'right' } });
  expect(bench.source).toContain('a.join(b.hint("merge"), "k", "semi")');
  expect(bench.error.condition).toMatch(/^UNRESOLVED_COLUMN/);
  await bench.choose({ type: 'left' });
  expect([bench.error, bench.scope.subject.join.type]).toEqual([undefined, 'left']);
});

test('settings reach the engine, and the program’s own win', async () => {
  const bench = await benchWith(
    'spark.conf.set("spark.sql.ansi.enabled", "true")\n' +
      'print(spark.conf.get("spark.sql.shuffle.partitions"), spark.conf.get("spark.sql.ansi.enabled"))'
  );
  await bench.configure({ shufflePartitions: 7, ansi: false });
  expect(bench.lastRun.stdout).toBe('7 true\n');
});
