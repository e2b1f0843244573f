import { describe, expect, test } from 'vitest';
import { run } from '../..';
import { originsOf } from '../row-id';

const CLASSROOM = { 'spark.sql.shuffle.partitions': '4', 'spark.sql.adaptive.enabled': 'false' };

const TABLES = `
from pyspark.sql import functions as F
pets = spark.createDataFrame([("Rex", "07"), ("Tom", None), ("Ivy", "2")], "pet string, home string")
homes = spark.createDataFrame([(7, "barn"), (2, "loft"), (2, "shed"), (9, "yard")], "home int, place string")
`;

const traced = (source: string, config: Record<string, string> = CLASSROOM) =>
  run(TABLES + source, { trace: true, config, limits: { seconds: 1000 } });
const joinOf = (source: string) => traced(source).traces[0].joins[0];
const decisionsOf = (source: string, config = {}) => traced(source, config).traces[0].adaptive?.decisions;

describe('the join as written', () => {
  test('keeps a NULL key that Spark filters out before the shuffle', () => {
    const { matching, movement } = joinOf('pets.join(homes, "home").select("place").show()');
    const tom = matching!.left.rows[1];
    expect(tom).toMatchObject({ cells: ['Tom', null], key: null, partners: 0 });
    expect(movement!.left.table.rows.find(({ id }) => id === tom.id)!.hops).toEqual([
      { kind: 'filter', verdict: 'false', values: 'NULL is not NULL' }
    ]);
    expect(movement!.left.legs[0]).toMatchObject({ kind: 'filter', inferred: true, dropped: 1 });
  });

  test('takes a NULL under <=> for an ordinary key', () => {
    const { left } = joinOf('pets.join(homes, pets.home.eqNullSafe(homes.home)).show()').matching!;
    expect([left.nullKeys, left.rows[1].key]).toEqual([0, 'NULL']);
  });

  test('quotes each clause, and fills in the values of each pair', () => {
    const { clauses, pairs } = joinOf(
      'pets.join(homes, (pets.home==homes.home) & (homes.place != ")")).show()'
    ).matching!;
    expect(clauses.map(({ text }) => text)).toEqual(['pets.home==homes.home', 'homes.place != ")"']);
    expect(pairs[0][0].clauses.map(({ values }) => values)).toEqual(['"07" → 7 == 7', '"barn" != ")"']);
  });

  test('writes out clauses that share one piece of text', () => {
    const { clauses } = joinOf('pets.join(homes, [pets[c] == homes.place for c in pets.columns]).show()').matching!;
    expect(clauses.map(({ text }) => text)).toEqual(['pets.pet == homes.place', 'pets.home == homes.place']);
  });

  test('shows the error that stopped the query', () => {
    const { error, traces } = traced('pets.join(homes, pets.pet == homes.home).show()');
    const { matching, movement } = traces[0].joins[0];
    expect([error?.condition, matching!.failure?.condition]).toEqual(['CAST_INVALID_INPUT', 'CAST_INVALID_INPUT']);
    expect([matching!.pairs[0][0].verdict, movement, traces[0].result]).toEqual(['error', undefined, undefined]);
  });

  test('samples a match, a row without a partner and a NULL key from a large input', () => {
    const large = 'spark.range(5000).selectExpr("if(id = 4321, NULL, if(id = 77, 1, 2)) AS home")';
    const { left, matches } = joinOf(`${large}.join(homes, "home", "left").show()`).matching!;
    expect([left.count, left.matched, left.nullKeys, matches]).toEqual([5000, 4998, 1, 9996]);
    expect(new Set(left.rows.map(({ key }) => key))).toEqual(new Set(['1', '2', null]));
  });
});

describe('a row', () => {
  test('keeps its id through an earlier join, and so does a group', () => {
    const source = 'pets.join(homes, "home").join(homes.groupBy("place").count(), "place").show()';
    const [first, second] = traced(source).traces[0].joins;
    const ids = (table: { rows: { id: string }[] }) => table.rows.map(({ id }) => id);
    expect(ids(second.matching!.left)).toEqual(ids(first.matching!.result));
    expect(ids(second.movement!.left.table).sort()).toEqual(ids(second.matching!.left).sort());
    expect(ids(second.movement!.right.table).sort()).toEqual(ids(second.matching!.right).sort());
    expect(originsOf(ids(second.matching!.left)[0])).toEqual([
      ids(first.matching!.left)[0],
      ids(first.matching!.right)[0]
    ]);
  });

  test('is told from its copies in a union or an explode', () => {
    const copies = 'pets.union(pets).withColumn("n", F.explode(F.array(F.lit(1), F.lit(1))))';
    const { rows } = joinOf(`${copies}.join(homes, "home").show()`).matching!.left;
    expect(new Set(rows.map(({ id }) => id)).size).toBe(12);
  });
});

describe('a trace', () => {
  test('of show() describes the whole DataFrame', () => {
    expect(traced('spark.range(500).crossJoin(homes).show()').traces[0].result?.count).toBe(2000);
  });

  test('falls back on the rows shown where the whole is too large', () => {
    const [{ result, joins }] = traced('spark.range(10**9).join(F.broadcast(homes)).show()').traces;
    expect([result?.count, joins[0].matching, joins[0].movement?.outputRows]).toEqual([21, undefined, 21]);
  });

  test('of a large plan that was only explained has no rows', () => {
    const [{ plan, result, trigger }] = traced('spark.range(10**8).join(spark.range(10**8), "id").explain()').traces;
    expect([trigger, plan.rows, result]).toEqual(['explain', undefined, undefined]);
  });

  test('of a failing plan that was only explained raises nothing', () => {
    const { error, traces } = traced('pets.join(homes, pets.pet == homes.home).explain()');
    expect([error, traces[0].joins[0].matching?.failure?.condition]).toEqual([null, 'CAST_INVALID_INPUT']);
  });

  test('of an action replaces that of explain()', () => {
    const { traces } = traced('both = pets.join(homes, "home")\nboth.explain()\nboth.show()');
    expect(traces.map(({ trigger }) => trigger)).toEqual(['show']);
  });

  test('is still kept for a join after many other actions', () => {
    const { traces } = traced('for _ in range(100): pets.collect()\npets.join(homes, "home").show()');
    expect(traces.length).toBeLessThan(50);
    expect(traces.at(-1)!.joins).toHaveLength(1);
  });
});

describe('adaptive execution records', () => {
  test('a switch to a broadcast', () => {
    expect(decisionsOf('pets.join(homes, "home", "left").show()')).toMatchObject([
      { kind: 'broadcast', side: 'right', measured: [{ rows: 4 }] }
    ]);
  });

  test('coalesced partitions', () => {
    expect(decisionsOf('pets.join(homes, "home").show()')).toMatchObject([{ kind: 'coalesce', from: 200, to: 1 }]);
  });

  test('a join dropped for an empty side', () => {
    expect(decisionsOf('pets.join(homes.filter("home < 0"), "home").show()')).toMatchObject([
      { kind: 'empty', side: 'right' }
    ]);
  });

  test('a split partition, and the piece that each task takes', () => {
    const config = {
      'spark.sql.shuffle.partitions': '8',
      'spark.sql.autoBroadcastJoinThreshold': '-1',
      'spark.sql.adaptive.advisoryPartitionSizeInBytes': '1KB',
      'spark.sql.adaptive.skewJoin.skewedPartitionThresholdInBytes': '1KB'
    };
    const [{ adaptive, joins }] = traced(
      'spark.range(4000).selectExpr("greatest(7, -id) AS home").join(homes, "home").show()',
      config
    ).traces;
    expect(adaptive!.decisions[0]).toMatchObject({ kind: 'skew', side: 'left', rows: 4000, pieces: 4 });
    const pieces = joins[0].movement!.tasks.filter(({ piece }) => piece);
    expect(pieces.map(({ piece, counts }) => [piece?.index, counts.left, counts.right])).toEqual(
      [0, 1, 2, 3].map((index) => [index, 1000, 1])
    );
  });
});

test.each(['broadcast', 'merge', 'shuffle_hash'])('a %s join samples the same rows under an aggregate', (hint) => {
  const joinIn = (operator) => (operator.facts.kind === 'join' ? operator : joinIn(operator.children[0]));
  const sampleUnder = (ending: string) => {
    const source = `spark.range(200).join(homes.hint("${hint}"), F.col("id") % 10 == homes.home, "left").${ending}`;
    const { rows } = joinIn(traced(source).traces[0].plan).sample;
    return rows.map(({ id }) => id);
  };
  const ids = sampleUnder('agg(F.max("id"), F.max("place")).collect()');
  expect(new Set(ids).size).toBeGreaterThan(3);
  expect(ids).toEqual(sampleUnder('select("id", "place").collect()'));
});
