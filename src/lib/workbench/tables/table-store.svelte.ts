import type { Given } from '../../engine/given';
import { allowBytes } from '../../tables/limits';
import { readInWorker, type Reader } from '../../tables/reader';
import { TableError, type Choices } from '../../tables/reading';
import { SavedTables, type SavedTable } from '../../tables/saved-tables';
import { suggestName } from '../../tables/table-name';
import { OwnTable } from './own-table.svelte';

export interface TableStoreOptions {
  /** Called when `given` has changed, so that the program can run again. */
  onchange?: () => void;
  onrename?: (from: string, to: string) => void;
  reader?: Reader;
  storage?: SavedTables;
}

/** What the page can do with a table that is ready. */
export interface TableUse {
  label: string;
  apply: (name: string) => void;
}

/** These are opened as programs, and would make nonsense as tables. */
export const isProgramFile = ({ name }: { name: string }): boolean =>
  /\.(py|sql|scala|ipynb|joinscope\.json)$/i.test(name);

type Source = Pick<SavedTable, 'origin' | 'fileName' | 'content' | 'choices'>;

/** The user's own tables, which every page of the site shares through storage. */
export class TableStore {
  tables: OwnTable[] = $state.raw([]);
  /** The run option. It stays the same object until a table changes, so it is posted to the engine only once. */
  given: Given | undefined = $state.raw();
  /** The table whose preview is open. */
  open: OwnTable | undefined = $state.raw();
  /** The table removed last, which can be had back until the page is left. */
  removed: OwnTable | undefined = $state.raw();
  /** Files that were turned away, and saved tables that could not be opened. */
  notices: string[] = $state.raw([]);

  private restoring = $state(false);
  private arriving = $state(0);
  private readonly reader: Reader;
  private readonly storage: SavedTables;

  constructor(private readonly host: TableStoreOptions = {}) {
    this.reader = host.reader ?? readInWorker;
    this.storage = host.storage ?? new SavedTables();
  }

  get names(): string[] {
    return this.tables.map(({ name }) => name);
  }

  /** Whether a table that a program needs may still be on its way. */
  get busy(): boolean {
    return this.restoring || this.arriving > 0 || this.tables.some(({ progress }) => progress !== undefined);
  }

  /** Brings back the saved tables, and resolves once they are read. */
  async restore(): Promise<void> {
    this.restoring = true;
    const { tables, unreadable } = await this.storage.list();
    if (unreadable > 0)
      this.notices = ['Some saved tables are damaged or from a newer Joinscope. They are left alone.'];
    const unknown = tables.filter(({ id }) => !this.tables.some(({ saved }) => saved.id === id));
    // A tab that was closed while it replaced a file may have left both.
    const isReplaced = ({ origin, fileName }: SavedTable, at: number): boolean =>
      origin === 'file' &&
      unknown.slice(at + 1).some((later) => later.origin === origin && later.fileName === fileName);
    const restored = unknown
      .filter((saved, at) => !isReplaced(saved, at))
      .map((saved) => this.list(new OwnTable(saved)));
    await Promise.all(unknown.filter(isReplaced).map(({ id }) => this.storage.remove(id)));
    await Promise.all(restored.map((table) => table.read(this.reader)));
    if (restored.length > 0) this.publish();
    this.restoring = false;
  }

  /** A file takes the place of an earlier one of its name. One alone is opened, or else the first in doubt. */
  async addFiles(files: File[]): Promise<void> {
    const added = await this.addTogether(files, ({ name }) => name);
    const read = this.tables.filter((table) => added.includes(table) && !table.cancelled);
    this.open ??= read.find((table) => !table.given) ?? (files.length === 1 ? read[0] : undefined);
  }

  /** Adds files so that `spark.read` finds them at `path`: one as that file, several as the parts in that folder. */
  async addFilesAs(files: File[], path: string): Promise<void> {
    const nameOf = ({ name }: File): string => (/[*?]/.test(path) ? name : files.length > 1 ? `${path}/${name}` : path);
    await this.addTogether(files, nameOf);
  }

  /** Starts a table from pasted or typed text, and opens it. */
  async addText(origin: 'pasted' | 'typed', text: string, choices: Choices = {}): Promise<OwnTable> {
    const name = suggestName('my_table', this.names);
    const table = this.create(name, { origin, fileName: `${name}.csv`, content: encode(text), choices });
    this.open = table;
    await this.put(table);
    return table;
  }

  /** Takes the text of the grid. From then on, a pasted table is a typed one. */
  edit(table: OwnTable, text: string, choices = table.saved.choices): Promise<void> {
    return this.change(table, { origin: 'typed', content: encode(text), choices });
  }

  cancel(table: OwnTable): void {
    table.cancel();
    this.publish();
  }

  choose(table: OwnTable, choices: Choices): Promise<void> {
    // Another sheet is another table, of which nothing is settled yet.
    return this.change(table, { choices: 'sheet' in choices ? choices : { ...table.saved.choices, ...choices } });
  }

  /** Forgets every answer, and detects afresh. */
  reset(table: OwnTable): Promise<void> {
    return this.change(table, { choices: {} });
  }

  /** @param name Must pass `nameProblem`. */
  async rename(table: OwnTable, name: string): Promise<void> {
    const from = table.name;
    table.saved = { ...table.saved, name };
    this.publish();
    this.host.onrename?.(from, name);
    await (table.saved.origin === 'file' ? this.save(table) : this.change(table, { fileName: `${name}.csv` }));
  }

  async remove(table: OwnTable): Promise<void> {
    this.unlist(table);
    this.publish();
    await this.storage.remove(table.saved.id);
  }

  /** A file that was replaced takes its place back. */
  async undoRemove(): Promise<void> {
    const table = this.removed;
    this.removed = undefined;
    if (table) await this.put(table);
  }

  /** The table that has taken the place of a removed file. */
  successorOf({ saved }: OwnTable): OwnTable | undefined {
    return saved.origin === 'file' ? this.tableOfFile(saved.fileName) : undefined;
  }

  private tableOfFile(fileName: string): OwnTable | undefined {
    return this.tables.find(({ saved }) => saved.origin === 'file' && saved.fileName === fileName);
  }

  /** The program runs once, when all of the files are there. */
  private async addTogether(files: File[], nameOf: (file: File) => string): Promise<(OwnTable | undefined)[]> {
    const before = this.given;
    this.notices = [];
    this.arriving++;
    const added = await Promise.all(files.map((file) => this.addFile(file, nameOf(file)))).finally(
      () => this.arriving--
    );
    if (this.given !== before) this.host.onchange?.();
    return added;
  }

  private async addFile(file: File, fileName: string): Promise<OwnTable | undefined> {
    let content: Uint8Array;
    try {
      if (isProgramFile(file)) throw new TableError('It is a program, not a table.');
      allowBytes(file.size);
      content = new Uint8Array(await file.arrayBuffer());
    } catch (error) {
      const cause = error instanceof TableError ? error.message : 'It is a folder, or could not be opened.';
      this.notices = [...this.notices, `${file.name} was not added. ${cause}`];
      return undefined;
    }
    const name = this.tableOfFile(fileName)?.name ?? suggestName(fileName, this.names);
    const table = this.create(name, { origin: 'file', fileName, content, choices: {} });
    await this.put(table);
    return table;
  }

  /** Lists, saves and reads a table. A file that it replaces leaves storage only once the new one is safely there. */
  private async put(table: OwnTable): Promise<void> {
    const earlier = this.successorOf(table);
    if (earlier) this.unlist(earlier);
    await this.change(this.list(table), {});
    if (earlier && table.stored && !this.tables.includes(earlier)) await this.storage.remove(earlier.saved.id);
  }

  private unlist(table: OwnTable): void {
    table.cancel();
    this.tables = this.tables.filter((each) => each !== table);
    if (table.saved.content.length > 0) this.removed = table;
    if (this.open === table) this.open = undefined;
  }

  private create(name: string, source: Source): OwnTable {
    const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
    const added = Math.max(Date.now(), ...this.tables.map(({ saved }) => saved.added + 1));
    return new OwnTable({ id, name, added, ...source });
  }

  /** Another tab, or a later table, may have taken its name. */
  private list(table: OwnTable): OwnTable {
    const taken = this.names.some((name) => name.toLowerCase() === table.name.toLowerCase());
    if (taken) table.saved = { ...table.saved, name: suggestName(table.name, this.names) };
    this.tables = [...this.tables, table];
    return table;
  }

  private async change(table: OwnTable, changes: Partial<SavedTable>): Promise<void> {
    table.saved = { ...table.saved, ...changes };
    if (!this.tables.includes(table)) return;
    const saving = this.save(table);
    if (await table.read(this.reader)) this.publish();
    await saving;
  }

  private async save(table: OwnTable): Promise<void> {
    table.stored = await this.storage.save(table.saved);
  }

  private publish(): void {
    const tables = this.tables.flatMap(({ given }) => given ?? []);
    const files = this.tables.flatMap(({ saved, outcome }) => (saved.origin === 'file' && outcome.file) || []);
    this.given = tables.length + files.length > 0 ? { tables, files } : undefined;
    if (!this.arriving) this.host.onchange?.();
  }
}

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
