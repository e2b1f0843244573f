import { easeCubicInOut, easeSinInOut } from 'd3-ease';
import { between } from '../../story';
import type { Chip } from '../layout/chips';
import { curveUpTo, pathOf, pointOnRoute, shareOfCurve } from '../layout/curve';
import { endOf, mix, mixPoints, type Point } from '../layout/geometry';
import type { Trail } from '../layout/paths';
import { progress, type Moment } from '../moment';
import type { Gauge, Place, Seat } from '../scene';

const GHOST = 0.5;
/** Rows that change places swing out sideways, so that they pass each other. */
const SWING = 12;
/** A result row sets off this far back, at the edge of the task that made it. */
const SLIDE = 36;

export interface Pose extends Point {
  opacity: number;
  /** `ghost` marks where a row was before it left. */
  state: 'absent' | 'flying' | 'here' | 'ghost' | 'dropped';
  /** How much of the line through a dropped row is drawn. */
  struck: number;
  featured: boolean;
  moving: boolean;
}

/** A step is current from just after its start until the next one starts. */
export const during = ({ from, to }: Moment, position: number): boolean => from < position && position <= to;

function placeOf({ seat, first, last, origin, route }: Chip, position: number): Point {
  const arrived = seat.arrives ? progress(seat.arrives.when, position) : 1;
  if (arrived < 1 && route) {
    const { x, y } = pointOnRoute(route, easeSinInOut(arrived));
    return { x: x - first.width / 2, y: y - first.height / 2 };
  }
  if (arrived < 1 && origin) {
    const start = { x: first.x - (first.x > endOf(origin) ? SLIDE : 0), y: origin.y };
    return mixPoints(start, first, easeCubicInOut(arrived));
  }
  const shifted = easeCubicInOut(progress(seat.shifts?.when, position));
  const { x, y } = mixPoints(first, last, shifted);
  return { x: x + Math.sin(Math.PI * shifted) * SWING * Math.sign(last.y - first.y), y };
}

/** Where a row is, and how it looks, at a position. */
export function poseAt(chip: Chip, position: number): Pose {
  const { arrives, leaves, dropped, shifts, featured, row } = chip.seat;
  const arrived = arrives ? progress(arrives.when, position) : 1;
  const left = progress(leaves, position);
  const struck = progress(dropped, position);
  const faded = Math.max(between(left, 0, 0.25), struck);
  const state =
    arrived === 0 ? 'absent' : arrived < 1 ? 'flying' : left > 0 ? 'ghost' : struck > 0 ? 'dropped' : 'here';
  return {
    ...placeOf(chip, position),
    opacity: between(arrived, 0, row.side ? 0.06 : 0.5) * mix(1, GHOST, faded),
    state,
    struck,
    moving: [arrived, progress(shifts?.when, position)].some((part) => part > 0 && part < 1),
    featured: featured.some((moment) => during(moment, position))
  };
}

/** The moments in which a row moves, fades or is featured. */
export const motionsOf = ({ arrives, leaves, dropped, shifts, addressed, featured }: Seat): (Moment | undefined)[] => [
  arrives?.when,
  leaves,
  dropped,
  shifts?.when,
  addressed?.when,
  ...featured
];

export interface Stroke {
  path: string;
  /** 1 while its row is under way, sinking to 0 in the step after. */
  freshness: number;
  arrived: boolean;
}

/** What is shown for one step stays whole until the next starts, and fades in the first part of that. */
export const fadingAfter = ({ to }: Moment): Moment => ({ from: Math.ceil(to), to: Math.ceil(to) + 0.35 });

export const lingering = (moment: Moment, position: number): number => 1 - progress(fadingAfter(moment), position);

export function strokeAt({ route, when }: Trail, position: number): Stroke {
  const drawn = shareOfCurve(route, 1, easeSinInOut(progress(when, position)));
  return {
    path: drawn > 0 ? pathOf(curveUpTo(route.curves[1], drawn)) : '',
    freshness: lingering(when, position),
    arrived: drawn === 1
  };
}

/** The moments in which a place's counts change. */
export const changesOf = ({ gauges, time }: Place): (Moment | undefined)[] => [
  time?.when,
  ...Object.values(gauges).flatMap(({ changes, leaves }) => [leaves, ...changes.map(({ when }) => when)])
];

export const rowsAt = ({ changes }: Gauge, position: number): number =>
  changes.reduce((total, { rows, when }) => total + Math.round(rows * progress(when, position)), 0);
