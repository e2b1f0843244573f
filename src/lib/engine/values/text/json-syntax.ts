import type { Budget } from '../../budget';

/** A number stays text, so that no digit is lost. Spark also needs the text of a list or an object, as written. */
type JsonNode = { text: string } & (
  { kind: 'number' } | { kind: 'array'; items: Json[] } | { kind: 'object'; entries: Map<string, Json> }
);

export type Json = null | boolean | string | JsonNode;

export const isJson = <Kind extends JsonNode['kind']>(
  value: Json,
  kind: Kind
): value is Extract<JsonNode, { kind: Kind }> => typeof value === 'object' && value?.kind === kind;

export class JsonSyntaxError extends Error {}

const BACKSLASH = 92;

/** JSON as Spark accepts it, with NaN, Infinity and single quotes. */
export class JsonParser {
  at = 0;
  private readonly keys: string[] = [];
  private readonly scalar = /null|true|false|NaN|[+-]?(?:Infinity|INF)|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

  constructor(
    private text: string,
    private readonly budget: Budget,
    private readonly quotes = '"\''
  ) {}

  /** The first value of another text. Whatever follows it is ignored. */
  first(text: string): Json {
    [this.text, this.at] = [text, 0];
    return this.value();
  }

  hasMore(): boolean {
    while (this.text.charCodeAt(this.at) <= 32) this.at++;
    return this.at < this.text.length;
  }

  value(depth = 0): Json {
    this.budget.tick();
    this.budget.allow('nesting', depth);
    if (!this.hasMore()) throw new JsonSyntaxError();
    const start = this.at;
    if (this.quotes.includes(this.text[start])) return this.string();
    if (this.accept('[')) {
      const items: Json[] = [];
      this.list(']', () => items.push(this.value(depth + 1)));
      return { kind: 'array', items, text: this.text.slice(start, this.at) };
    }
    if (this.accept('{')) {
      const entries = new Map<string, Json>();
      this.list('}', () => entries.set(this.key(entries.size), this.value(depth + 1)));
      return { kind: 'object', entries, text: this.text.slice(start, this.at) };
    }
    this.scalar.lastIndex = start;
    const text = this.scalar.exec(this.text)?.[0];
    if (!text) throw new JsonSyntaxError();
    this.at += text.length;
    return text === 'null' ? null : text === 'true' || (text !== 'false' && { kind: 'number', text });
  }

  accept(character: string): boolean {
    const found = this.hasMore() && this.text[this.at] === character;
    if (found) this.at++;
    return found;
  }

  private list(closer: string, item: () => void): void {
    if (this.accept(closer)) return;
    do item();
    while (this.accept(','));
    if (!this.accept(closer)) throw new JsonSyntaxError();
  }

  /** Rows repeat their keys. Using the same string again saves hashing it anew. */
  private key(place: number): string {
    const key = this.hasMore() && this.quotes.includes(this.text[this.at]) ? this.string() : undefined;
    if (key === undefined || !this.accept(':')) throw new JsonSyntaxError();
    return key === this.keys[place] ? this.keys[place] : (this.keys[place] = key);
  }

  private string(): string {
    const { text } = this;
    const start = this.at++;
    const quote = text.charCodeAt(start);
    let escapes = false;
    for (let code; (code = text.charCodeAt(this.at)) !== quote; this.at += code === BACKSLASH ? 2 : 1) {
      if (!(code >= 32)) throw new JsonSyntaxError();
      escapes ||= code === BACKSLASH;
    }
    const inside = text.slice(start + 1, this.at++);
    if (!escapes) return inside;
    try {
      return JSON.parse(
        `"${inside.replace(/\\.|"/g, (found) => (found === '"' ? '\\"' : found === "\\'" ? "'" : found))}"`
      );
    } catch {
      throw new JsonSyntaxError();
    }
  }
}
