import type { Config } from '../config';
import { SparkError } from '../errors';
import type { Source, StoredFile } from '../logical/source';
import type { OperatorOf } from '../physical/plan';
import { toLong, type Row } from '../values/value';
import { evaluated } from './evaluated';
import type { Execution } from './execution';
import { lineageOf, type Lineage } from './lineage';
import { blankRow, copier, evenSlices, fromLists, through, type Partitions } from './partitions';
import { StoredRows, type Stretch } from './stored-rows';

export type SourceOf<Kind extends Source['kind']> = Extract<Source, { kind: Kind }>;

/** A partition with a row that does not fit its schema fails only when it is read. */
type Stored = Row[] | SparkError;

/** A stretch of a source's rows, and the position of its first row in the whole source. */
interface Block {
  rows: Stored;
  offset: number;
}

const MIB = 1024 * 1024;
/** When Spark packs files into partitions, opening a file counts as reading this many bytes. */
const FILE_OPEN_BYTES = 4 * MIB;
const MOST_PARTITION_BYTES = 128 * MIB;

export function sourceSize(source: Source): number {
  if (source.kind === 'range') return Number(rangeLength(source));
  return storedLists(source).reduce((sum, rows) => sum + (rows instanceof SparkError ? 0 : rows.length), 0);
}

export function scan(operator: OperatorOf<'scan'>, execution: Execution): Partitions {
  const { source, columns } = operator;
  const { budget, config } = execution.context;
  const first = execution.options.numbers?.first(source.id, sourceSize(source));
  if (source.kind === 'range') return scanRange(source, columns.length > 0, first, execution);
  const partitions = blocksOf(source, operator, config);
  const pick = picker(columns, first !== undefined);
  const inPlace = first === undefined && columns.every((column, index) => column === index);
  return {
    count: partitions.length,
    read(index, sink) {
      for (const { rows, offset } of partitions[index]) {
        if (rows instanceof SparkError) throw rows;
        for (let at = 0; at < rows.length; at++) {
          budget.tick();
          const row = rows[at];
          if (first !== undefined) sink(pick(row, unboxed(first + offset + at)));
          else sink(inPlace && row.length === columns.length ? row : pick(row, null));
        }
      }
    }
  };
}

/** The rows of a traced scan, in its order. Undefined where they are made, or fail, only as they are read. */
export function storedRows(operator: OperatorOf<'scan'>, { context, options }: Execution): StoredRows | undefined {
  const { source, columns } = operator;
  if (source.kind === 'range' || !options.numbers) return undefined;
  const first = options.numbers.first(source.id, sourceSize(source));
  const stretches: Stretch[] = [];
  for (const { rows, offset } of blocksOf(source, operator, context.config).flat()) {
    if (rows instanceof SparkError) return undefined;
    stretches.push({ rows, first: first + offset });
  }
  const pick = picker(columns, true);
  return new StoredRows(stretches, (row, number) => pick(row, unboxed(number)));
}

export function cached({ plan, columns }: OperatorOf<'cached'>, execution: Execution): Partitions {
  const pick = picker(columns, execution.keepsLineage);
  return through(
    fromLists(execution.cache(plan).partitions, execution.context.budget),
    (sink) => (row) => sink(pick(row, lineageOf(row)))
  );
}

function picker(columns: number[], keepsLineage: boolean): (row: Row, lineage: Lineage) => Row {
  const picked = blankRow(columns.length + Number(keepsLineage));
  const copy = copier(columns, picked);
  const width = columns.length;
  return (row, lineage) => {
    copy(row);
    if (keepsLineage) picked[width] = lineage;
    return picked;
  };
}

/** The same number, in the form that JavaScript engines store without allocating, where it has one. */
const unboxed = (number: number): number => ((number | 0) === number ? number | 0 : number);

function rangeLength({ start, end, step }: SourceOf<'range'>): bigint {
  const length = (end - start + step - (step > 0n ? 1n : -1n)) / step;
  return length > 0n ? length : 0n;
}

function scanRange(range: SourceOf<'range'>, withId: boolean, first: number | undefined, execution: Execution) {
  const { budget } = execution.context;
  const length = rangeLength(range);
  const small = [range.start, range.end, range.end - range.start].every((end) => typeof toLong(end) === 'number');
  const step = Number(range.step);
  const width = Number(withId) + Number(first !== undefined);
  const row = blankRow(width);
  const read: Partitions['read'] = (index, sink) => {
    const [from, to] = [index, index + 1].map((slice) => (BigInt(slice) * length) / BigInt(range.slices));
    const start = range.start + from * range.step;
    const [size, offset, smallStart] = [to - from, from, start].map(Number);
    budget.tick();
    for (let at = 0; at < size; at++) {
      budget.tick();
      if (withId) row[0] = small ? unboxed(smallStart + at * step) : toLong(start + BigInt(at) * range.step);
      if (first !== undefined) row[width - 1] = unboxed(first + offset + at);
      sink(row);
    }
  };
  return { count: length ? range.slices : 0, read };
}

function storedLists(source: Exclude<Source, { kind: 'range' }>): Stored[] {
  if (source.kind === 'rdd')
    return Array.from(source.partitions.keys(), (at) => evaluated(() => source.partitions[at]));
  if (source.kind === 'files') return source.files.map((file) => file.rows);
  return [source.kind === 'local' ? source.rows : [[]]];
}

function blocksOf(
  source: Exclude<Source, { kind: 'range' }>,
  { bucketed, columns }: OperatorOf<'scan'>,
  config: Config
): Block[][] {
  const cores = config.number('spark.default.parallelism');
  const lists =
    source.kind === 'local' ? evenSlices(source.rows, Math.min(source.rows.length, cores)) : storedLists(source);
  let offset = 0;
  const blocks = lists.map((rows, at): Block => {
    const block = { rows: (source.kind === 'files' && source.files[at].rowsFor?.(columns)) || rows, offset };
    if (Array.isArray(rows)) offset += rows.length;
    return block;
  });
  if (source.kind !== 'files') return blocks.map((block) => [block]);
  if (!bucketed || !source.buckets) return packFiles(source.files, cores).map((files) => files.map((at) => blocks[at]));
  const buckets = Array.from({ length: source.buckets.count }, (): Block[] => []);
  source.files.forEach((file, at) => buckets[file.bucket ?? 0].push(blocks[at]));
  return buckets;
}

/** The most that one task reads: a fair share for each core, within bounds. */
export function splitBytes(files: { bytes: number }[], cores: number): number {
  const total = files.reduce((sum, file) => sum + file.bytes + FILE_OPEN_BYTES, 0);
  return Math.min(MOST_PARTITION_BYTES, Math.max(FILE_OPEN_BYTES, Math.floor(total / cores)));
}

/** Largest first, files fill one partition after another, up to a fair share for each core. */
function packFiles(files: StoredFile[], cores: number): number[][] {
  const share = splitBytes(files, cores);
  const partitions: number[][] = [];
  let filled = Infinity;
  for (const at of [...files.keys()].sort((a, b) => files[b].bytes - files[a].bytes)) {
    if (filled + files[at].bytes > share) {
      partitions.push([]);
      filled = 0;
    }
    partitions[partitions.length - 1].push(at);
    filled += files[at].bytes + FILE_OPEN_BYTES;
  }
  return partitions;
}
