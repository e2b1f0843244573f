import type { Look } from '../../story/cast';

const COLOURS = 8;

/** Seven shapes against eight colours give 56 keys before a pairing repeats. */
const SHAPES = [
  'm3.7 0a3.7 3.7 0 1 1-7.4 0a3.7 3.7 0 1 1 7.4 0z',
  'm-3.3-3.3h6.6v6.6h-6.6z',
  'm0-5.1l4.4 7.7h-8.8z',
  'm0-5.4l3.1 5.4-3.1 5.4-3.1-5.4z',
  'm-3.9-1.3h2.6v-2.6h2.6v2.6h2.6v2.6h-2.6v2.6h-2.6v-2.6h-2.6z',
  'm0-5.5l1.2 3.8h4l-3.2 2.3 1.2 3.8-3.2-2.3-3.2 2.3 1.2-3.8-3.2-2.3h4z',
  'm1.6.9v3.2h-3.2v-3.2l-2.7-1.6 1.6-2.7 2.7 1.6 2.7-1.6 1.6 2.7z'
];

export function keyColour(look: Look): string {
  if (typeof look === 'number') return `var(--key-${look % COLOURS})`;
  return look === 'null' ? 'var(--ink-faint)' : 'var(--ink-soft)';
}

/** An SVG path centred on a point. */
export const keyShape = (look: number, x: number, y: number): string => `M${x} ${y}${SHAPES[look % SHAPES.length]}`;
