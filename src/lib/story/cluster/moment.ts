import { between } from '../story';

/** A stretch of the story, in the player's positions: step k runs from k - 1 to k. */
export interface Moment {
  from: number;
  to: number;
}

/** Over before the story starts. */
export const ALREADY: Moment = { from: -2, to: -1 };

/** From 0 before a moment to 1 after it. What has no moment never happens. */
export const progress = (moment: Moment | undefined, position: number): number =>
  moment ? between(position, moment.from, moment.to) : 0;

/** The part of a moment between two fractions of it. */
export const part = ({ from, to }: Moment, start: number, end: number): Moment => ({
  from: from + (to - from) * start,
  to: end === 1 ? to : from + (to - from) * end
});

/** One of `count` motions that follow each other. */
export const turn = (moment: Moment, index: number, count: number): Moment =>
  part(moment, index / count, (index + 1) / count);

/** One of `count` motions that overlap, each setting off a little after the one before. */
export function staggered(moment: Moment, index: number, count: number): Moment {
  if (count === 1) return moment;
  const spread = Math.min(0.7, 0.18 * (count - 1));
  return part(moment, (spread * index) / (count - 1), 1 - spread * (1 - index / (count - 1)));
}

const INSTANT = 1e-6;
const TICKS_PER_STEP = 16;

/** Time in coarse units, by which whatever is at rest is told apart from what moves. */
export const tickOf = (position: number): number => Math.ceil(position * TICKS_PER_STEP);

/**
 * For something that changes only in these moments: a position that shows it as it is now, and that stays the same for
 * the whole of its rest. Undefined if it may be changing.
 */
export function restingAt(moments: (Moment | undefined)[], hasReached: (tick: number) => boolean): number | undefined {
  let rest = 0;
  for (const moment of moments) {
    if (!moment) continue;
    if (hasReached(tickOf(moment.to) + 1)) rest = Math.max(rest, moment.to + INSTANT);
    else if (hasReached(tickOf(moment.from))) return undefined;
  }
  return rest;
}
