import { restingIn, type Moment } from '../story/cluster/moment';

const TICKS_PER_STEP = 4;

const tickAt = (position: number): number => Math.ceil(position * TICKS_PER_STEP) / TICKS_PER_STEP;

/** Lets the hundreds of things that are at rest sleep through a frame: only what moves now follows the exact position. */
export class CoarseClock {
  /** State and not a derived value, since every frame would wake all that depends on a derived one. */
  private tick: number;

  constructor(private readonly position: () => number) {
    this.tick = $state(tickAt(position()));
    $effect.pre(() => {
      this.tick = tickAt(position());
    });
  }

  /** The step under way. */
  get step(): number {
    return Math.ceil(this.tick);
  }

  /** A position that draws the same as the true one, for something that changes only in these moments. */
  for(moments: (Moment | undefined)[]): number {
    return restingIn(moments, { from: this.tick - 1 / TICKS_PER_STEP, to: this.tick }) ?? this.position();
  }
}
