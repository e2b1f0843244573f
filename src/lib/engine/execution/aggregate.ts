import { accumulatorFor, compileAggregate } from '../expressions/aggregates';
import { compile, type Env } from '../expressions/compile';
import { toAttribute } from '../expressions/tree';
import type { OperatorOf } from '../physical/plan';
import { comparatorFor } from '../values/compare';
import type { Row, Value } from '../values/value';
import type { Execution } from './execution';
import { KeyNumbers } from './key-numbers';
import { groupLineage } from './lineage';
import type { Partitions } from './partitions';
import { projection } from './projection';

type Operator = OperatorOf<'aggregate'>;
type Phase = Operator['functions'][number];

/** With this many groups in a partition, an aggregate over objects gives up hashing and sorts. */
const MOST_OBJECT_GROUPS = 128;

const finishes = ({ mode }: Phase): boolean => mode === 'final' || mode === 'complete';

export function aggregate(operator: Operator, execution: Execution): Partitions {
  const { child, keys, functions, columns } = operator;
  let source = child;
  while (source.kind === 'project') source = source.child;
  execution.unkept.add(source);
  const input = execution.open(child);
  const keysFor = projection(keys, child.output, execution, false);
  const keyTypes = keys.map((key) => key.type);
  const stepsFor = execution.compiled(
    functions.map(({ call }) => call),
    (env) => functions.map((phase) => compileStep(phase, operator, env))
  );
  const groupColumns = [...keys.map(toAttribute), ...functions.map((one) => (finishes(one) ? one.result : one.state))];
  const outputFor = projection(columns, groupColumns, execution);
  const width = keys.length;

  return {
    count: input.count,
    read(index, sink) {
      const [keysOf, steps, output] = [keysFor(index), stepsFor(index), outputFor(index)];
      // A group is one row: its keys, then the state of each function.
      const groups: Row[] = [];
      const numbers = new KeyNumbers(keyTypes);
      const groupOf = (values: Row): Row => {
        const number = numbers.add(values);
        if (number === groups.length)
          execution.makeRoom(groups.push(values.concat(steps.map((step) => step.create()))));
        return groups[number];
      };
      const only = width ? undefined : groupOf([]);
      input.read(index, (row) => {
        const group = only ?? groupOf(keysOf(row));
        for (let at = 0; at < steps.length; at++) group[width + at] = steps[at].add(group[width + at], row);
      });
      for (const group of inOutputOrder(operator, groups)) {
        execution.context.budget.tick();
        for (let at = 0; at < steps.length; at++) group[width + at] = steps[at].finish(group[width + at]);
        if (execution.keepsLineage) group.push(groupLineage(group.slice(0, width)));
        sink(output(group));
      }
    }
  };
}

interface Step {
  create(): Value;
  add(state: Value, row: Row): Value;
  finish(state: Value): Value;
}

function compileStep(phase: Phase, { child }: Operator, env: Env): Step {
  const accumulator = accumulatorFor(phase.call, env);
  const create = (): Value => accumulator.create();
  const finish = (state: Value): Value => (finishes(phase) ? accumulator.result(state) : state);
  if (phase.mode === 'partial' || phase.mode === 'complete') {
    return { create, add: compileAggregate(phase.call, child.output, env).update, finish };
  }
  const stateOf = compile(phase.state, child.output, env);
  return { create, add: (state, row) => accumulator.merge(state, stateOf(row)), finish };
}

function inOutputOrder({ method, keys }: Operator, groups: Row[]): Row[] {
  if (method !== 'object-hash' || groups.length < MOST_OBJECT_GROUPS) return groups;
  const comparators = keys.map((key) => comparatorFor(key.type));
  return groups.sort((a, b) => comparators.reduce((order, next, at) => order || next(a[at], b[at]), 0));
}
