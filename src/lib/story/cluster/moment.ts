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

/**
 * For something that changes only in these moments: a position that shows it as it is throughout a stretch, and that is
 * the same for every stretch of one rest. Undefined if it changes there.
 */
export function restingIn(moments: (Moment | undefined)[], { from, to }: Moment): number | undefined {
  let rest = 0;
  for (const moment of moments) {
    if (moment && moment.from < to && moment.to > from) return undefined;
    if (moment && moment.to <= to) rest = Math.max(rest, moment.to + INSTANT);
  }
  return Math.min(rest, to);
}
