import { walk } from './xml';

/** A workbook writes a character that XML cannot hold as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Gathers a text from its formatted runs, without the pronunciation guides between them. */
export class Runs {
  private text = '';
  private last = '';

  close(tag: string, text: string): void {
    if (tag === 't') [this.text, this.last] = [this.text + this.last, text];
    else if (tag === 'rPh') this.last = '';
  }

  take(): string {
    const whole = unescaped(this.text + this.last);
    this.text = this.last = '';
    return whole;
  }
}

export function sharedStrings(part: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  const runs = new Runs();
  if (part) walk(part, { close: (tag, text) => (tag === 'si' ? strings.push(runs.take()) : runs.close(tag, text)) });
  return strings;
}
