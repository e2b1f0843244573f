import type { Given, GivenFile, Records } from '../engine/given';
import type { Outcome } from './reading';
import { transpose } from './transpose';

/**
 * A few long lists are posted to or from a worker several times as fast as many short ones. So rows are turned into
 * columns for the journey, and turned again when they arrive.
 */
const turn = <R extends Records>(records: R): R => ({ ...records, rows: transpose(records.rows) });

const turnFile = (file: GivenFile): GivenFile => ({ ...file, parquet: file.parquet && turn(file.parquet) });

export const turnGiven = ({ tables, files }: Given): Given => ({
  tables: tables.map(turn),
  files: files.map(turnFile)
});

export const turnOutcome = ({ file, reading, ...rest }: Outcome): Outcome => ({
  ...rest,
  file: file && turnFile(file),
  reading: reading && { ...reading, records: turn(reading.records) }
});
