import { restingAt, tickOf, type Moment } from '../story/cluster/moment';

/** Lets the hundreds of things that are at rest sleep through a frame: only what moves now follows the exact position. */
export class CoarseClock {
  /** The step under way. State and not a derived value, since every frame would wake all that depends on a derived one. */
  step: number;

  private tick: number;
  /** For each tick that something waits for, the move in which the clock last crossed it. */
  private readonly crossings: Record<number, number> = $state({});
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- It is filled while drawing, and nothing depends on it.
  private readonly awaited = new Set<number>();
  private moves = 0;

  constructor(private readonly position: () => number) {
    this.step = $state(Math.ceil(position()));
    this.tick = tickOf(position());
    $effect.pre(() => {
      this.step = Math.ceil(position());
      this.moveTo(tickOf(position()));
    });
  }

  /** A position that draws the same as the true one, for something that changes only in these moments. */
  for(moments: (Moment | undefined)[]): number {
    return restingAt(moments, this.hasReached) ?? this.position();
  }

  private readonly hasReached = (tick: number): boolean => {
    this.awaited.add(tick);
    void this.crossings[tick];
    return tick <= this.tick;
  };

  private moveTo(next: number): void {
    const last = this.tick;
    if (next === last) return;
    this.tick = next;
    this.moves++;
    for (const tick of this.awaited) if (tick <= last !== tick <= next) this.crossings[tick] = this.moves;
  }
}
