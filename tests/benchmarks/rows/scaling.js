import { inNode } from '../processes.js';
import { agreed, atMost, figure, ratio } from '../report.js';

export const title = 'from 100,000 rows and 1,000 to ten times as many, with the trace on';

const STRATEGIES = ['broadcast-hash', 'shuffled-hash', 'sort-merge'];
const SIZES = [
  { rows: 100_000, runs: 15 },
  { rows: 1_000_000, runs: 5 }
];
/** The sizes take turns, so that a change in the machine's speed falls on both. */
const ROUNDS = 3;

export function measure() {
  const totals = {};
  const lines = STRATEGIES.flatMap((strategy) => {
    const rounds = Array.from({ length: ROUNDS }, () =>
      SIZES.map((size) => inNode('join.js', { side: 'joinscope', strategy, ...size }))
    );
    const [small, large] = rounds[0].map((first, size) => ({
      ...first,
      times: rounds.flatMap((round) => round[size].times)
    }));
    totals[strategy] = `${small.totals} ${large.totals}`;
    return [
      figure(`${strategy}, small`, small.times, 'ms'),
      figure(`${strategy}, large`, large.times, 'ms'),
      atMost('  time', ratio(large.times, small.times), '×', 13),
      atMost(`  memory, ${small.megabytes} to ${large.megabytes} MB`, large.megabytes / small.megabytes, '×', 11)
    ];
  });
  return [...lines, agreed(totals)];
}
