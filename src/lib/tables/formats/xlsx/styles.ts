import { isDateFormat, isValidFormat } from 'numfmt';
import { childrenOf } from './xml';

/** What a cell's style makes of a stored number. */
export type Shown = 'date' | 'padded' | 'number';

/** Formats that a file need not spell out. Those from 27 to 36 and from 50 on are East Asian and Thai. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81]
];

function shownBy(id: number, code = ''): Shown {
  if (BUILT_IN_DATES.some(([first, last]) => id >= first && id <= last)) return 'date';
  if (/^00+$/.test(code)) return 'padded';
  return isValidFormat(code) && isDateFormat(code) ? 'date' : 'number';
}

/** By the number that a cell gives as its style. */
export function cellStyles(part: Uint8Array | undefined): Shown[] {
  const codes = new Map(childrenOf(part, 'numFmts', 'numFmt').map((format) => [format.numFmtId, format.formatCode]));
  const named = childrenOf(part, 'cellStyleXfs', 'xf');
  return childrenOf(part, 'cellXfs', 'xf').map(({ numFmtId, xfId }) => {
    const id = numFmtId ?? named[Number(xfId)]?.numFmtId;
    return shownBy(Number(id), codes.get(id));
  });
}
