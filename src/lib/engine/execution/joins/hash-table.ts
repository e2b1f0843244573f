import { otherSide, type Side } from '../../logical/join-type';
import type { Row, Value } from '../../values/value';
import { KeyNumbers } from '../key-numbers';
import { compileKeyParts } from '../keys';
import { PackedRows } from '../packed-rows';
import type { JoinRun } from './join-run';
import { NO_CANDIDATES } from './matcher';

/** Finds the rows of the build side by their key. */
export class HashTable {
  hasNullKey = false;
  readonly streamedKey: (row: Row) => Value[] | undefined;
  private readonly buildKey: (row: Row) => Value[] | undefined;
  private keys = new KeyNumbers([]);
  /** By the number of the key. */
  private positions: number[][] = [];
  private readonly alone = [0];
  private rows = new PackedRows();

  constructor(
    private readonly run: JoinRun,
    build: Side
  ) {
    const { operator, execution } = run;
    const keyOf = (side: Side) => compileKeyParts(operator.keys[side], operator[side].output, execution.env());
    this.buildKey = keyOf(build);
    this.streamedKey = keyOf(otherSide(build));
  }

  fill(rows: PackedRows): void {
    this.rows = rows;
    this.keys = new KeyNumbers(this.run.operator.keys.left.map(({ type }) => type));
    this.positions = [];
    for (let position = 0; position < rows.length; position++) {
      const row = rows.lend(position);
      this.run.execution.context.budget.tick();
      const key = this.buildKey(row);
      this.run.observer?.insert(row, key !== undefined);
      if (key === undefined) this.hasNullKey = true;
      else if (!this.positions[this.keys.add(key)]?.push(position)) this.positions.push([position]);
    }
    // Spark chains each row in front of the others with its key, so the last one in is the first one found.
    for (const positions of this.positions) positions.reverse();
  }

  probe(row: Row): readonly number[] {
    const key = this.streamedKey(row);
    const number = key ? this.keys.find(key) : -1;
    const found = number < 0 ? NO_CANDIDATES : this.positionsOf(number);
    this.run.observer?.probe(row, found.map(this.rows.at, this.rows));
    return found;
  }

  /** Where each row has a key of its own, the key's number is the row's position, which saves a trip to memory. */
  private positionsOf(number: number): readonly number[] {
    if (this.positions.length < this.rows.length) return this.positions[number];
    this.alone[0] = number;
    return this.alone;
  }
}
