import { unzipSync, type UnzipFileInfo, type Unzipped } from 'fflate';
import { allowBytes } from '../../limits';
import { TableError } from '../../reading';
import { sharedStrings, unescaped } from './strings';
import { cellStyles, type Shown } from './styles';
import { childrenOf } from './xml';

export interface Workbook {
  sheets: { name: string; part: Uint8Array }[];
  strings: string[];
  styles: Shown[];
  /** The moment that dates are counted from. */
  dayZero: number;
}

/** The sizes are checked as the archive declares them, and no part unpacks past its declared size. */
function unpack(bytes: Uint8Array): Unzipped {
  let total = 0;
  const isNeeded = ({ name }: UnzipFileInfo): boolean => /\.(xml|rels)$/.test(name);
  unzipSync(bytes, { filter: (part) => (allowBytes((total += isNeeded(part) ? part.originalSize : 0), true), false) });
  const parts = unzipSync(bytes, { filter: isNeeded });
  if (parts['xl/workbook.xml']) return parts;
  throw new TableError('It is an archive, but not an xlsx workbook. Unpack it, or save it as xlsx.');
}

export function openWorkbook(bytes: Uint8Array): Workbook {
  const parts = new Map(Object.entries(unpack(bytes)));
  const links = childrenOf(parts.get('xl/_rels/workbook.xml.rels'), 'Relationships', 'Relationship');
  const partAt = (target = ''): Uint8Array | undefined =>
    parts.get(target.startsWith('/') ? target.slice(1) : `xl/${target}`);
  const partOf = (kind: string): Uint8Array | undefined =>
    partAt(links.find(({ Type }) => Type?.endsWith(`/${kind}`))?.Target ?? `${kind}.xml`);

  const index = parts.get('xl/workbook.xml');
  const sheets = childrenOf(index, 'sheets', 'sheet').map(({ name = '', id }) => {
    const part = partAt(links.find(({ Id }) => Id === id)?.Target);
    if (!part) throw new Error(`the sheet ${name} is missing`);
    return { name: unescaped(name), part };
  });
  const isFrom1904 = childrenOf(index, 'workbook', 'workbookPr').some(({ date1904 }) => /1|true/.test(date1904 ?? ''));
  return {
    sheets,
    strings: sharedStrings(partOf('sharedStrings')),
    styles: cellStyles(partOf('styles')),
    dayZero: isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)
  };
}
