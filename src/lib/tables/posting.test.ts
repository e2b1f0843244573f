import { expect, test } from 'vitest';
import type { Given } from '../engine/given';
import { LONG, STRING } from '../engine/values/types';
import { turnGiven } from './posting';

const fields = [LONG, STRING].map((type, at) => ({ name: `c${at}`, type, nullable: true }));
const ROWS = [1, 2n ** 60n, null].map((key) => [key, `row ${key}`]);

test.each([0, 1, 3])('%i rows arrive as they left', (count) => {
  const records = { fields, rows: ROWS.slice(0, count) };
  const given: Given = {
    tables: [{ ...records, name: 't', file: { name: 't', bytes: 1, format: 'parquet' } }],
    files: [{ name: 't', bytes: 1, content: new Uint8Array(1), parquet: records }]
  };
  expect(turnGiven(structuredClone(turnGiven(given)))).toEqual(given);
});
