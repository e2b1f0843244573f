import { unzipRaw } from 'unzipit';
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
async function unpack(bytes: Uint8Array): Promise<Map<string, Uint8Array>> {
  const needed = (await unzipRaw(bytes)).entries.filter(({ name }) => /\.(xml|rels)$/.test(name));
  allowBytes(
    needed.reduce((total, { size }) => total + size, 0),
    true
  );
  const parts = new Map<string, Uint8Array>();
  for (const entry of needed) parts.set(entry.name, new Uint8Array(await entry.arrayBuffer()));
  if (parts.has('xl/workbook.xml')) return parts;
  throw new TableError('It is an archive, but not an xlsx workbook. Unpack it, or save it as xlsx.');
}

export async function openWorkbook(bytes: Uint8Array): Promise<Workbook> {
  const parts = await unpack(bytes);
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
