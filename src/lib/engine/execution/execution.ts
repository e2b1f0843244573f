import type { Context } from '../context';
import type { Env } from '../expressions/compile';
import type { Expr } from '../expressions/expr';
import { isDeterministic } from '../expressions/tree';
import type { Action } from '../outcome';
import { AdaptiveRun } from '../physical/adaptive';
import { exchangeOf } from '../physical/adaptive/measurement';
import type { Operator } from '../physical/plan';
import { allOperators } from '../physical/tree';
import type { Row } from '../values/value';
import { aggregate } from './aggregate';
import { filledCache, type FilledCache } from './caches';
import { coalesce, union } from './combine';
import { join } from './joins';
import { limit, top } from './limit';
import type { SourceNumbers } from './lineage';
import { measure } from './measure';
import { PackedRows } from './packed-rows';
import { fromLists, readAll, type Partitions, type Sink } from './partitions';
import { expand, filter, generate, project } from './row-by-row';
import { cached, scan } from './scan';
import { Shuffle } from './shuffle';
import { sort } from './sort';
import { window, windowLimit } from './window';

export interface ExecutionOptions {
  /** The rows of each cached plan that has run. */
  filled: Map<Operator, FilledCache>;
  /** Given where rows are to carry their lineage. */
  numbers?: SourceNumbers;
  /** Sees what each operator puts out. */
  watch?: (operator: Operator, output: Partitions) => Partitions;
}

function readOneOrAll(input: Partitions, index: number | undefined, sink: Sink): void {
  if (index === undefined) readAll(input, sink);
  else if (index < input.count) input.read(index, sink);
}

/** One run of one physical plan. Exchanges run when they are opened; everything else when its partitions are read. */
export class Execution {
  readonly exchanges: Action['exchanges'] = [];
  /** Whether a limit may stop the query before it has read everything. */
  mayStopEarly = false;
  /** Operators whose rows go straight into an aggregate, so that nothing keeps their lineage. */
  readonly unkept = new Set<Operator>();
  private readonly shuffles = new Map<number, Shuffle>();
  private readonly broadcasts = new Map<number, Row[]>();
  private readonly subqueries = new Map<number, Row[]>();
  private held = 0;

  constructor(
    readonly context: Context,
    readonly options: ExecutionOptions
  ) {}

  get keepsLineage(): boolean {
    return !!this.options.numbers;
  }

  /** Does all that comes before a plan's last stage, and gives the plan that is left to read. */
  prepare(plan: Operator, adaptive?: AdaptiveRun, keepsPartitions = false): Operator {
    for (const { id, plan: subquery } of allOperators(plan).flatMap(({ subqueries }) => subqueries ?? [])) {
      if (!this.subqueries.has(id))
        this.subqueries.set(
          id,
          this.aside(() => this.gather(this.open(this.prepare(subquery))))
        );
    }
    adaptive?.runStages((stage) => measure(stage, this), keepsPartitions);
    return adaptive?.plan ?? plan;
  }

  open(operator: Operator): Partitions {
    const output = this.start(operator);
    return this.options.watch?.(operator, output) ?? output;
  }

  /** All its rows, by partition. They count as held unless the caller is about to hand them on. */
  collect(operator: Operator, held = true): Row[][] {
    const output = this.open(operator);
    this.context.budget.allow('rows', output.count);
    const lists = Array.from({ length: output.count }, (_, index) => this.keep(this.gather(output, index)));
    if (!held) for (const rows of lists) this.held -= rows.length;
    return lists;
  }

  /** The rows of one partition, or of all. */
  gather(input: Partitions, index?: number): Row[] {
    const rows: Row[] = [];
    readOneOrAll(input, index, (row) => this.makeRoom(rows.push(row.slice())));
    return rows;
  }

  /** Like `gather`, for rows that only one operator will read. */
  pack(input: Partitions, index?: number): PackedRows {
    const rows = new PackedRows();
    readOneOrAll(input, index, (row) => this.makeRoom(rows.push(row)));
    return rows;
  }

  /** Fails unless this many rows fit beside those that are held until the query ends. */
  makeRoom(rows: number): void {
    if (this.held + rows > this.context.budget.limits.rows) this.context.budget.allow('rows', this.held + rows);
  }

  /** Counts rows as held until the query ends. */
  hold(rows: number): void {
    this.makeRoom(rows);
    this.held += rows;
  }

  env(partition = 0): Env {
    return { budget: this.context.budget, partition, subquery: ({ id }) => this.subqueries.get(id) ?? [] };
  }

  /** Compiles once, unless an expression such as `rand()` starts afresh in each partition. */
  compiled<T>(exprs: Expr[], build: (env: Env) => T): (partition: number) => T {
    if (!exprs.every(isDeterministic)) return (partition) => build(this.env(partition));
    let shared: T | undefined;
    return () => (shared ??= build(this.env()));
  }

  /** What a shuffle wrote. It runs the first time that it, or a stage or a reuse of it, is asked for. */
  shuffle(operator: Operator): Shuffle {
    const exchange = exchangeOf(operator);
    if (exchange.kind !== 'shuffle') throw new TypeError(`A ${exchange.kind} is no shuffle.`);
    let shuffle = this.shuffles.get(exchange.id);
    if (!shuffle) {
      shuffle = new Shuffle(exchange, this);
      this.shuffles.set(exchange.id, shuffle);
      this.exchanges.push({ kind: 'shuffle', rows: shuffle.rows });
    }
    return shuffle;
  }

  get finishedShuffles(): Shuffle[] {
    return [...this.shuffles.values()];
  }

  finishedShuffle(operator: Operator): Shuffle | undefined {
    return this.shuffles.get(exchangeOf(operator).id);
  }

  /** The rows that a broadcast sends to every executor. It too runs once. */
  broadcast(operator: Operator): Row[] {
    const exchange = exchangeOf(operator);
    if (exchange.kind !== 'broadcast') throw new TypeError(`A ${exchange.kind} is no broadcast.`);
    let rows = this.broadcasts.get(exchange.id);
    if (!rows) {
      rows = this.keep(this.gather(this.open(exchange.child)));
      this.broadcasts.set(exchange.id, rows);
      this.exchanges.push({ kind: 'broadcast', rows: rows.length });
    }
    return rows;
  }

  /** The rows of a cached plan, which runs the first time that any query asks for them. */
  cache(plan: Operator): FilledCache {
    let filled = this.options.filled.get(plan);
    if (!filled) {
      filled = this.aside(() => {
        const final = this.prepare(plan, plan.adaptive ? new AdaptiveRun(plan, this.context) : undefined, true);
        return filledCache(this.collect(final), final);
      });
      this.options.filled.set(plan, filled);
    }
    return filled;
  }

  /** A subquery or the filling of a cache is a job of its own, so its exchanges are not listed as this plan's. */
  private aside<Result>(work: () => Result): Result {
    const { length } = this.exchanges;
    const result = work();
    this.exchanges.length = length;
    return result;
  }

  private keep(rows: Row[]): Row[] {
    this.hold(rows.length);
    return rows;
  }

  private start(operator: Operator): Partitions {
    switch (operator.kind) {
      case 'scan':
        return scan(operator, this);
      case 'cached':
        return cached(operator, this);
      case 'project':
        return project(operator, this);
      case 'filter':
        return filter(operator, this);
      case 'generate':
        return generate(operator, this);
      case 'expand':
        return expand(operator, this);
      case 'sort':
        return sort(operator, this);
      case 'join':
        return join(operator, this);
      case 'aggregate':
        return aggregate(operator, this);
      case 'window':
        return window(operator, this);
      case 'window-limit':
        return windowLimit(operator, this);
      case 'limit':
        return limit(operator, this);
      case 'top':
        return top(operator, this);
      case 'union':
        return union(operator, this);
      case 'coalesce':
        return coalesce(operator, this);
      case 'shuffle-read':
        return this.shuffle(operator.child).reader(operator.slices);
      default:
        return this.readExchange(exchangeOf(operator));
    }
  }

  private readExchange(exchange: Operator): Partitions {
    if (exchange.kind === 'shuffle') return this.shuffle(exchange).reader();
    if (exchange.kind === 'broadcast') return fromLists([this.broadcast(exchange)], this.context.budget);
    return this.open(exchange);
  }
}
