import { decode, Parser } from 'saxen';

export type Attributes = Record<string, string | undefined>;

export interface Visitor {
  /** Attributes are parsed only if asked for, and their entities are left as written. */
  open?(tag: string, attributes: () => Attributes): void;
  /** `text` is what stands directly before the end tag. */
  close?(tag: string, text: string): void;
  progress?(share: number): void;
}

const CHUNK_BYTES = 1 << 18;
const TAG_END = '>'.charCodeAt(0);

const withoutPrefix = (name: string): string => (name.length > 2 ? name.slice(name.indexOf(':') + 1) : name);

/** The parser's own decoder cuts a character's number to 16 bits, which spoils emoji. */
const character = (entity: string): string =>
  entity[1] === '#' ? String.fromCodePoint(Number(`0${entity.slice(2, -1)}`)) : decode(entity);

const decoded = (text: string): string =>
  /[&\r]/.test(text) ? text.replace(/\r\n?/g, '\n').replace(/&#?\w+;/g, character) : text;

export function walk(part: Uint8Array, visitor: Visitor): void {
  let text = '';
  const parser = new Parser()
    .on('openTag', (tag, attributes) => {
      text = '';
      visitor.open?.(withoutPrefix(tag), attributes);
    })
    .on('text', (piece) => (text += decoded(piece)))
    .on('cdata', (piece) => (text += piece))
    .on('closeTag', (tag) => visitor.close?.(withoutPrefix(tag), text));
  // Only the part's first byte-order mark is one. A later one is a cell's invisible character.
  const [first, later] = [new TextDecoder(), new TextDecoder('utf-8', { ignoreBOM: true })];
  for (let start = 0, end; start < part.length; start = end) {
    // Cut after a tag, no character is split, and the parser has no remainder to carry, which slows it.
    end = part.indexOf(TAG_END, start + CHUNK_BYTES) + 1 || part.length;
    visitor.progress?.(start / part.length);
    parser.write((start ? later : first).decode(part.subarray(start, end)));
  }
  parser.end();
}

/** The attributes of each `child` of `parent`, decoded and without prefixes. */
export function childrenOf(part: Uint8Array | undefined, parent: string, child: string): Attributes[] {
  const found: Attributes[] = [];
  const path: string[] = [];
  const plain = ([name, value = '']: [string, string?]): string[] => [withoutPrefix(name), decoded(value)];
  if (!part) return found;
  walk(part, {
    open(tag, attributes) {
      if (tag === child && path.at(-1) === parent)
        found.push(Object.fromEntries(Object.entries(attributes()).map(plain)));
      path.push(tag);
    },
    close: () => path.pop()
  });
  return found;
}
