import type { Budget } from '../../budget';
import { SparkError } from '../../errors';
import { compilePair } from '../../expressions/compile';
import { filtersLeft, otherSide, preserves, type Side } from '../../logical/join-type';
import type { JoinOperator } from '../../physical/plan';
import type { Span } from '../../span';
import type { Row, Value } from '../../values/value';
import { joinedLineage } from '../lineage';
import { PackedRows } from '../packed-rows';
import { blankRow, type Sink } from '../partitions';
import type { JoinRun } from './join-run';

/** Semi, anti and existence joins put out left rows, not pairs. */
export const makesPairs = (type: JoinOperator['type']): boolean => !filtersLeft(type) && type !== 'existence';

type Test = (left: Row, right: Row) => Value;

/**
 * The rules of the join types, for every algorithm. An algorithm holds the rows of one side and streams the other. It
 * reports the held rows that each streamed row might match, and then which held rows can meet no more.
 */
export class Matcher {
  /** Whether something may have to come out for a held row once it has met every streamed row. */
  readonly settlesHeld: boolean;
  private readonly budget: Budget;
  private readonly streamsLeft: boolean;
  private readonly makesPairs: boolean;
  private readonly padsStreamed: boolean;
  private readonly widths: Record<Side, number>;
  private readonly output: Row;
  private readonly lentLineage?: Value[];
  private readonly test?: Test;
  private held = new PackedRows();
  private matched = new Uint8Array();
  private sink: Sink = () => {};

  constructor(
    private readonly run: JoinRun,
    private readonly streamed: Side
  ) {
    const { type, left, right, condition } = run.operator;
    this.budget = run.execution.context.budget;
    this.streamsLeft = streamed === 'left';
    this.makesPairs = makesPairs(type);
    this.padsStreamed = preserves(type, streamed);
    this.settlesHeld = this.makesPairs ? preserves(type, otherSide(streamed)) : !this.streamsLeft;
    this.widths = { left: left.output.length, right: right.output.length };
    this.output = blankRow(left.output.length + right.output.length + Number(run.execution.keepsLineage));
    if (run.execution.unkept.has(run.operator)) this.lentLineage = blankRow(2);
    if (!condition) return;
    const test = compilePair(condition, left.output, right.output, run.execution.env());
    const { observer } = run;
    this.test = observer ? (a, b) => observer.test(a, b, () => test(a, b)) : test;
  }

  hold(rows: PackedRows): void {
    this.held = rows;
    if (this.settlesHeld) this.matched = new Uint8Array(rows.length);
  }

  sendTo(sink: Sink): void {
    this.sink = sink;
  }

  /** `candidates` are the positions of all the held rows that this row could match. */
  meet(row: Row, candidates: readonly number[]): void {
    const { held, test, streamsLeft, makesPairs, settlesHeld } = this;
    this.budget.tick(candidates.length + 1);
    let found = false;
    for (let index = 0; index < candidates.length; index++) {
      const position = candidates[index];
      if (!makesPairs && settlesHeld && this.matched[position]) continue;
      const other = held.lend(position);
      const left = streamsLeft ? row : other;
      const right = streamsLeft ? other : row;
      if (test && test(left, right) !== true) continue;
      if (found && this.run.operator.single) throw tooManyRows(this.run.operator.span);
      found = true;
      if (settlesHeld) this.matched[position] = 1;
      if (makesPairs) this.emitPair(left, right);
      else if (streamsLeft) return this.emitLeft(left, true, right);
    }
    if (found) return;
    if (this.padsStreamed) this.emitPadded(this.streamed, row);
    else if (!makesPairs && streamsLeft) this.emitLeft(row, false);
  }

  /** No streamed row is left that could match the held rows in this stretch. */
  settle(start = 0, end = this.held.length): void {
    if (!this.settlesHeld) return;
    for (let position = start; position < end; position++) {
      const row = this.held.lend(position);
      if (!this.makesPairs) this.emitLeft(row, this.matched[position] === 1);
      else if (!this.matched[position]) this.emitPadded(otherSide(this.streamed), row);
    }
  }

  /** For a join that filters the held rows: whether this one comes out when it is settled. */
  keepsHeld(position: number): boolean {
    return this.keepsLeft(this.matched[position] === 1);
  }

  private keepsLeft(matched: boolean): boolean {
    return this.run.operator.type !== (matched ? 'anti' : 'semi');
  }

  private emitPadded(side: Side, row: Row): void {
    if (side === 'left') this.emitPair(row, undefined);
    else this.emitPair(undefined, row);
  }

  private emitPair(left: Row | undefined, right: Row | undefined): void {
    const { left: split, right: rest } = this.widths;
    const row = this.output;
    for (let index = 0; index < split; index++) row[index] = left ? left[index] : null;
    for (let index = 0; index < rest; index++) row[split + index] = right ? right[index] : null;
    if (row.length > split + rest) row[split + rest] = joinedLineage(left, right, this.lentLineage);
    this.run.observer?.emit(left, right);
    this.sink(row);
  }

  private emitLeft(left: Row, matched: boolean, partner?: Row): void {
    const { type } = this.run.operator;
    if (!this.keepsLeft(matched)) return;
    const width = this.widths.left;
    this.run.observer?.emit(left, partner);
    this.sink(type === 'existence' ? [...left.slice(0, width), matched, ...left.slice(width)] : left);
  }
}

function tooManyRows(span: Span | undefined): SparkError {
  const message = 'A subquery that stands for one value gave more than one row.';
  return new SparkError('SparkRuntimeException', 'SCALAR_SUBQUERY_TOO_MANY_ROWS', message, span);
}

export const NO_CANDIDATES: readonly number[] = [];
