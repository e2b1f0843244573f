import { quoted, type Answers, type Inquiry } from '../inquiry';
import type { TextColumn } from '../reading';
import { looksLikeDate } from './dates';
import { looksLikeNumber, shapeOf, SHAPES, withoutUnit } from './numbers';

export type Family = 'number' | 'date' | 'boolean';

/** A first look at a column of text. */
export interface Survey {
  /** Its different texts, trimmed, without blanks and words for a missing value. Those that tell nothing new may be left out. */
  texts: string[];
  /** Its different words for a missing value. */
  gaps: string[];
  /** What all of `texts` look like. */
  family?: Family;
  /** Where a trimmed text first stands, in words. */
  placeOf: (text: string) => string;
}

const GAP = /^(null|\\N|none|nan|#?n\/?a|#[a-z/0]+[!?]|[-–—?.])$/i;
/** Databases write these for NULL even in a column of text, where `NA` may be Namibia. */
const DATABASE_NULL = /^(NULL|null|\\N)$/;

const FAMILIES: [Family, (text: string) => boolean][] = [
  ['number', looksLikeNumber],
  ['date', looksLikeDate],
  ['boolean', (text) => /^(true|false)$/i.test(text)]
];

/** A slip in a column is told by this many of its first different texts. */
const SAMPLE = 50;
/** This many different texts are always kept, which leaves a full sample once the gaps are taken out. */
const KEPT = 2 * SAMPLE;

const isGap = (text: string): boolean => text.length < 9 && GAP.test(text);
const isAmount = (text: string): boolean => looksLikeNumber(withoutUnit(text));
const isWord = (text: string): boolean => !isAmount(text) && !FAMILIES.some(([, fits]) => fits(text));

/** @param detects Whether the type is to be detected. Once that is sure to be text, only gaps are of interest. */
function differentTexts(cells: TextColumn['texts'], detects: boolean): Set<string> {
  const different = new Set<string>();
  const shapes = new Uint8Array(SHAPES);
  let isText: boolean | undefined;
  for (let at = 0; at < cells.length; at++) {
    const text = cells[at]?.trim();
    if (!text || (isText && !isGap(text))) continue;
    const shape = shapeOf(text);
    if (!shape || !shapes[shape] || different.size < KEPT) different.add(text);
    shapes[shape] = 1;
    if (different.size === KEPT) isText ??= detects && [...different].every(isWord) && ![...different].every(isGap);
  }
  return different;
}

/** @param inquiry Is given where the type is to be detected, and takes notes on it. */
export function survey(column: TextColumn, placeAt: (index: number) => string, inquiry?: Inquiry): Survey {
  const different = differentTexts(column.texts, !!inquiry);
  const gaps = column.onlyDates ? [] : [...different].filter(isGap);
  for (const gap of gaps) different.delete(gap);
  const texts = [...different];
  const placeOf = (text: string): string =>
    `in column ${quoted(column.name)} on ${placeAt(column.texts.findIndex((each) => each?.trim() === text))}`;
  const families = FAMILIES.filter(([family]) => texts.length > 0 && (!column.onlyDates || family === 'date'));
  const family = families.find(([, fits]) => texts.every(fits))?.[0];
  if (!family && inquiry) noteStrays(texts, families, placeOf, inquiry);
  return { texts, gaps, family, placeOf };
}

/** One slip turns a column of numbers into text, which is worth knowing before a join on it. */
function noteStrays(texts: string[], families: typeof FAMILIES, placeOf: Survey['placeOf'], inquiry: Inquiry): void {
  if (families.some(([family]) => family === 'number') && texts.every(isAmount)) {
    const amount = texts.find((text) => !looksLikeNumber(text))!;
    inquiry.notes.push(
      `${quoted(amount)} ${placeOf(amount)} makes that column text. As a decimal, it reads as numbers.`
    );
    return;
  }
  const sample = texts.slice(0, SAMPLE);
  const [family, fits] = families.find(([, fits]) => sample.filter(fits).length > 0.6 * sample.length) ?? [];
  const stray = fits && texts.find((text) => !fits(text));
  if (stray) inquiry.notes.push(`${quoted(stray)} ${placeOf(stray)} is not a ${family}, so that column is text.`);
}

/** The words that stand for NULL in each column. */
export function settleGaps(surveys: Survey[], inquiry: Inquiry): Set<string>[] {
  const suspects = surveys.map(({ family, gaps }) => gaps.filter((gap) => family || DATABASE_NULL.test(gap)));
  const first = suspects.findIndex((gaps) => gaps.length > 0);
  if (first < 0) return surveys.map(() => new Set());
  const [word] = suspects[first];
  const answers: Answers = [
    ['null', 'NULL, a missing value'],
    ['text', 'Text']
  ];
  const doubt = `${quoted(word)} ${surveys[first].placeOf(word)} may stand for a missing value. Is it NULL, or text?`;
  const areNull = inquiry.decide('missing', answers, 'null', doubt) === 'null';
  // `NULL` and `#N/A` among numbers mean the same among words. A short `NA` or `-` may not.
  const everywhere = new Set(suspects.flat().filter((gap) => gap.length > 2));
  return surveys.map(
    ({ gaps }, at) => new Set(gaps.filter((gap) => areNull && (suspects[at].includes(gap) || everywhere.has(gap))))
  );
}
