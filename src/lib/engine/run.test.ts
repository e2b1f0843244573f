import { describe, expect, test } from 'vitest';
import { run } from './run';

const TABLES = `from pyspark.sql import functions as F
crews = spark.createDataFrame([(1, "Ada"), (2, "Bo"), (None, "Cy")], "ship int, name string")
ships = spark.createDataFrame([(1, "Gull"), (3, "Skua")], ["ship", "title"])
`;

function traced(code, options = {}) {
  const source = TABLES + code;
  const outcome = run(source, { trace: true, ...options });
  return { ...outcome, text: (span) => span && source.slice(span.start, span.end) };
}

describe('settings', () => {
  const config = { 'spark.sql.shuffle.partitions': '4', 'spark.default.parallelism': '2' };

  test("the host's preset applies until the program sets its own", () => {
    const show = 'print(spark.conf.get("spark.sql.shuffle.partitions"), spark.range(9).rdd.getNumPartitions())';
    const { stdout, settings } = run(`${show}\nspark.conf.set("spark.sql.shuffle.partitions", 7)\n${show}`, { config });
    expect(stdout).toBe('4 2\n7 2\n');
    expect(settings).toEqual({ 'spark.sql.shuffle.partitions': '7' });
  });

  test('a bad preset is an error, not an exception', () => {
    const { error } = run('print(1)', { config: { 'spark.sql.shuffle.partitions': 'many' } });
    expect(error.condition).toBe('INVALID_CONF_VALUE.TYPE_MISMATCH');
  });

  test('no run leaves anything for the next', () => {
    const preamble = 'from pyspark.sql import *\nimport pyspark.sql.functions as F\n';
    run(`${preamble}SparkSession.builder.config("a", "b")\nF.col = None\nDataFrame.count = lambda self: -1`);
    const check = 'print(SparkSession.builder.getOrCreate().conf.get("a", None), F.col("x"), spark.range(2).count())';
    expect(run(preamble + check).stdout).toBe("None Column<'x'> 2\n");
  });
});

describe('errors', () => {
  test.each([
    ['crews.join(ships, "shp")', '"shp"'],
    ['crews.join(ships, ["ship", "name"])', '"name"'],
    ['crews.join(ships, "ship", how="sideways")', '"sideways"'],
    ['crews.select("name", "age")', '"age"'],
    ['crews.filter("ship > 1 and age > 2")', 'age'],
    ['crews.filter(crews.age > 2)', 'age'],
    ['query = "select age from {crews}".format(crews="range(1)")\nspark.sql(query)', 'query']
  ])('%s is underlined at %s', (code, place) => {
    const { error, text } = traced(code);
    expect([error.kind, text(error.span)]).toEqual(['mistake', place]);
  });

  test.each([
    ['F.pandas_udf(lambda x: x)', 'pandas_udf'],
    ['from pyspark.sql.functions import *\npandas_udf(len)', 'pandas_udf'],
    ['from pyspark.ml.feature import Tokenizer\nTokenizer()', 'Tokenizer'],
    ['try:\n  crews.toArrow()\nexcept Exception:\n  pass', 'toArrow'],
    ['spark.readStream', 'readStream'],
    ['spark.read.orc("crews.orc")', 'orc']
  ])('%j is not simulated', (code, feature) => {
    const { error } = traced(code);
    expect(error.kind).toBe('not-simulated');
    expect(error.message).toContain(feature);
  });

  test.each([
    ['F.nothing', 'AttributeError'],
    ['from pyspark.sql.functions import nothing', 'ImportError'],
    ['import pyspark.nothing', 'ModuleNotFoundError'],
    ['crews.constructor', 'PySparkAttributeError']
  ])('%j is a mistake', (code, type) => {
    expect(traced(code).error).toMatchObject({ kind: 'mistake', type, line: 4 });
  });

  test('a limit names its line and keeps the output', () => {
    const { stdout, error } = run('print(1)\nspark.range(1000).collect()', { limits: { rows: 100 } });
    expect([stdout, error.kind, error.line]).toEqual(['1\n', 'limit', 2]);
  });
});

describe('traces', () => {
  test.each([
    ['crews.join(ships, "ship").show()', ['show']],
    ['joined = crews.join(ships, "ship")\njoined.explain()\njoined.count()', ['count']],
    ['crews.join(ships, "ship").explain()', ['explain']],
    ['crews.join(ships, "ship").crossJoin(crews)\nships.show()', ['unused', 'show']],
    ['spark.sql("select * from range(2) join range(3) using (id)")', ['unused']],
    ['crews.filter("ship > 1")', []]
  ])('%j gives %j', (code, triggers) => {
    expect(traced(code).traces.map((trace) => trace.trigger)).toEqual(triggers);
  });

  test('an unused join is no action and prints nothing', () => {
    expect(traced('crews.join(ships, "ship")')).toMatchObject({ stdout: '', actions: [], error: null });
  });

  test.each([
    ['crews.filter("ship > 0").join(F.broadcast(ships), "ship")', 'crews', 'ships'],
    ['c = crews.alias("people")\nc.join(ships.alias("boats").hint("merge"), "ship")', 'people', 'boats'],
    ['known = crews.dropna()\nknown.join(ships, "ship")', 'known', 'ships'],
    ['crews.join(ships, "ship").crossJoin(spark.range(2).alias("n"))', 'crews ⋈ ships', 'n'],
    ['def both(a, b):\n  return a.join(b, "ship")\nboth(crews.limit(1), ships)', 'crews', 'ships']
  ])('%j names its inputs', (code, left, right) => {
    expect(traced(code).traces[0].joins.at(-1).names).toEqual({ left, right });
  });

  test('a join keeps the places of its parts', () => {
    const { traces, text } = traced('crews.join(ships, "ship", how="left").show()');
    const { call, receiver, method, args } = traces[0].joins[0].site;
    expect([call, receiver, method].map(text)).toEqual(['crews.join(ships, "ship", how="left")', 'crews', 'join']);
    expect(args.map(({ keyword, span }) => [keyword, text(span)]).at(-1)).toEqual(['how', '"left"']);
  });

  test('a drawn row has the id of its literal', () => {
    const { literals, traces, text } = traced('crews.show()');
    expect(literals.map(({ name }) => name)).toEqual(['crews', 'ships']);
    const { id, span, cells } = literals[0].rows[1];
    expect([span, ...cells].map(text)).toEqual(['(2, "Bo")', '2', '"Bo"']);
    expect(traces[0].result.rows.find((row) => row.id === id).cells).toEqual(['2', 'Bo']);
  });

  test('a table is a literal also after a loop has made very many tuples', () => {
    const { literals } = traced('many = [(i, i) for i in range(150000)]\nlate = spark.createDataFrame([(1,), (2,)])');
    expect(literals.map(({ name }) => name)).toEqual(['crews', 'ships', 'late']);
  });

  test('a list that was changed is no literal, and dicts go by their keys', () => {
    const { literals, text } = traced(
      'data = [(1,)]\ndata.append((2,))\nspark.createDataFrame(data)\nspark.createDataFrame([{"b": 5, "a": 6}, {"b": 7}])'
    );
    expect(literals).toHaveLength(3);
    expect(literals[2].rows.map(({ cells }) => cells.map(text))).toEqual([
      ['6', '5'],
      [undefined, '7']
    ]);
  });
});

describe('inspect', () => {
  test('collects a variable after the program', () => {
    const code = 'result = crews.join(F.broadcast(ships), "ship", "left").select("title")';
    expect(traced(code, { inspect: 'result' }).inspected).toEqual({
      columns: [{ name: 'title', type: 'string' }],
      rows: [['Gull'], [null], [null]],
      count: 3,
      joins: [{ strategy: 'broadcast-hash', build: 'right' }],
      shuffles: 0,
      shuffledRows: 0,
      fullestPartition: 0
    });
  });

  test('counts the shuffles inside finished adaptive stages', () => {
    const code = 'result = crews.join(ships.hint("merge"), "ship", "full").groupBy("title").count()';
    expect(traced(code, { inspect: 'result' }).inspected).toMatchObject({
      joins: [{ strategy: 'sort-merge' }],
      shuffles: 3
    });
  });

  test('reports what collecting raises', () => {
    const { error, inspected } = traced('result = crews.select(crews.name.cast("int"))', { inspect: 'result' });
    expect([error.condition, error.line, inspected]).toEqual(['CAST_INVALID_INPUT', 4, undefined]);
  });
});

describe('SQL', () => {
  const TABLE = '+---+\n|n  |\n+---+\n|1  |\n+---+\n\n';

  test.each([
    '-- one row\nCREATE TEMP VIEW t AS SELECT 1 AS n;\nSELECT * FROM t;',
    'with t as (select 1 n) select n from t',
    'spark.range(1, 2).toDF("n").createOrReplaceTempView("t")\n%sql\nselect * from t',
    'select = spark.range(1, 2).toDF("n")\ndisplay(select)'
  ])('%j shows its table', (source) => {
    expect(run(source)).toMatchObject({ stdout: TABLE, error: null });
  });

  test('an error is on its own line of SQL', () => {
    const { stdout, error } = run('select 1 n;\nselect\n  nothing\nfrom range(1)');
    expect([stdout, error.type, error.line]).toEqual([TABLE, 'AnalysisException', 3]);
  });
});
