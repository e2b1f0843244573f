import { bisector } from 'd3-array';
import { easeCubicInOut } from 'd3-ease';
import { SIDES, type Side } from '../../../engine/logical/join-type';
import { between } from '../../story';
import { levelCurve, pointOn, type Curve } from '../layout/curve';
import { centreOf, endOf, mixPoints, type Box, type Point } from '../layout/geometry';
import type { ClusterLayout } from '../layout/layout';
import { progress, type Moment } from '../moment';
import type { Glance, Sign } from '../scene';
import { fadingAfter, lingering } from './pose';

export interface Cursor extends Box {
  side: Side;
  opacity: number;
  /** The way in which it points: at its row, from the gap between the sides. */
  facing: 'left' | 'right';
}

/** What one task is looking at: its cursors, the line between them, and the verdict on that line. */
export interface Gaze {
  opacity: number;
  cursors: Cursor[];
  line?: { curve: Curve; drawn: number };
  verdict: Point & { sign: Sign; opacity: number };
}

const started = bisector((glance: Glance) => glance.when.from).left;

/** From the row that stands further left to the other. */
export function linkBetween(a: Box, b: Box): Curve {
  const [near, far] = a.x <= b.x ? [a, b] : [b, a];
  return levelCurve({ x: endOf(near), y: centreOf(near).y }, { x: far.x, y: centreOf(far).y });
}

/** From a task's first look until its last has faded. */
export const gazing = (glances: Glance[]): Moment | undefined =>
  glances[0] && { from: glances[0].when.from, to: fadingAfter(glances[glances.length - 1].when).to };

export function gazeAt(glances: Glance[], { chips, columns }: ClusterLayout, position: number): Gaze | undefined {
  const index = started(glances, position) - 1;
  if (index < 0) return undefined;
  const { when, sign } = glances[index];
  const opacity = index === glances.length - 1 ? lingering(when, position) : 1;
  if (opacity === 0) return undefined;

  const share = progress(when, position);
  const moved = easeCubicInOut(between(share, 0, 0.25));
  const boxAt = (at: number, side: Side): Box | undefined => {
    const seat = glances[at]?.seats[side];
    return seat && chips.get(seat)?.last;
  };
  const cursors = SIDES.flatMap((side): Cursor[] => {
    const [from, to] = [boxAt(index - 1, side), boxAt(index, side)];
    const box = to ?? from;
    if (!box || (!to && moved === 1)) return [];
    const facing = side === columns.order[0] ? 'left' : 'right';
    return [
      { ...box, ...mixPoints(from ?? box, box, moved), side, facing, opacity: !to ? 1 - moved : from ? 1 : moved }
    ];
  });

  const [left, right] = SIDES.map((side) => boxAt(index, side));
  const curve = left && right && linkBetween(left, right);
  const [first, second] = columns.order.map((side) => columns.sides[side]);
  const alone = left ?? right;
  const gap = { x: (endOf(first) + second.x) / 2, y: alone ? centreOf(alone).y : 0 };
  return {
    opacity,
    cursors,
    line: curve && { curve, drawn: between(share, 0.2, 0.4) },
    verdict: {
      x: gap.x,
      y: curve ? pointOn(curve, 0.5).y : gap.y,
      sign,
      opacity: alone ? between(share, 0.3, 0.45) : 0
    }
  };
}
