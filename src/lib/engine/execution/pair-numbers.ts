const SLOT = 3;
const FIRST_SLOTS = 16;
const DIRECT_BITS = 16;

/** Most keys are one small id, or one text's code. A list of those needs no hashing, and is short enough to stay in the processor's cache. */
const isDirect = (first: number, second: number): boolean => first >>> 1 === 0 && second >>> DIRECT_BITS === 0;

/** Numbers pairs of 32-bit integers from 0, in the order in which they are added. Several times faster than a Map. */
export class PairNumbers {
  private size = 0;
  private hashed = 0;
  private mask = FIRST_SLOTS - 1;
  /** Each slot holds a number plus one, or 0 if it is free, and then its pair. */
  private slots = new Int32Array(FIRST_SLOTS * SLOT);
  private direct = new Int32Array(FIRST_SLOTS);

  /** -1 for a pair that was never added. */
  find(first: number, second: number): number {
    if (!isDirect(first, second)) return this.slots[this.placeOf(first, second)] - 1;
    const at = second * 2 + first;
    return at < this.direct.length ? this.direct[at] - 1 : -1;
  }

  add(first: number, second: number): number {
    const known = this.find(first, second);
    if (known >= 0) return known;
    if (isDirect(first, second)) this.putDirect(++this.size, second * 2 + first);
    else {
      if (this.hashed++ * 2 > this.mask) this.grow();
      this.put(++this.size, first, second);
    }
    return this.size - 1;
  }

  private putDirect(count: number, at: number): void {
    const old = this.direct;
    if (at >= old.length) (this.direct = new Int32Array(at * 2)).set(old);
    this.direct[at] = count;
  }

  private placeOf(first: number, second: number): number {
    const { slots, mask } = this;
    const hash = Math.imul(Math.imul(first, 0x85ebca6b) ^ second, 0x9e3779b1);
    for (let slot = hash >>> Math.clz32(mask); ; slot = (slot + 1) & mask) {
      const at = slot * SLOT;
      if (slots[at] === 0 || (slots[at + 1] === first && slots[at + 2] === second)) return at;
    }
  }

  private put(count: number, first: number, second: number): void {
    const at = this.placeOf(first, second);
    this.slots[at] = count;
    this.slots[at + 1] = first;
    this.slots[at + 2] = second;
  }

  private grow(): void {
    const old = this.slots;
    this.mask = this.mask * 2 + 1;
    this.slots = new Int32Array(old.length * 2);
    for (let at = 0; at < old.length; at += SLOT) if (old[at]) this.put(old[at], old[at + 1], old[at + 2]);
  }
}
