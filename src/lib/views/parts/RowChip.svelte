<!-- @component A row in an SVG picture. Left rows have square ends, right rows round and tinted ones. -->
<script lang="ts">
  import type { ChipCell } from '../../story/chip';
  import { sameRow, type RowRef } from '../../story/story';
  import type { Spotlight } from '../spotlight.svelte';
  import ChipValue from './ChipValue.svelte';

  interface Props {
    row: RowRef;
    cells: ChipCell[];
    x: number;
    y: number;
    width: number;
    height: number;
    opacity?: number;
    /** Only a row on the move gets a transform, since the browser works through each transform in every frame. */
    moving?: boolean;
    /** The row that the current step is about. The stage scrolls to keep it in sight. */
    current?: boolean;
    /** With both of these the row can be pointed at and picked; without, it is decoration, such as a ghost. */
    name?: string;
    spotlight?: Spotlight;
  }

  let {
    row,
    cells,
    x,
    y,
    width,
    height,
    opacity = 1,
    moving = false,
    current = false,
    name,
    spotlight
  }: Props = $props();

  const left = $derived(moving ? 0 : x);
  const top = $derived(moving ? 0 : y);
  const picked = $derived(sameRow(spotlight?.picked, row));
  const lit = $derived(picked || (spotlight?.lights(row) ?? false));
  const control = $derived(spotlight && name ? spotlight.rowControl(row, name) : { 'aria-hidden': true });
</script>

<g
  class="row"
  class:right={row.side === 'right'}
  class:current
  class:lit
  transform={moving ? `translate(${x} ${y})` : undefined}
  {opacity}
  data-follow={current || undefined}
  {...control}
>
  <rect class="outline" x={left} y={top} {width} {height} rx={row.side === 'right' ? height / 2 : 5} />
  {#each cells as cell, index (index)}
    <ChipValue {cell} {left} {top} {height} />
  {/each}
</g>

<style>
  .row {
    outline: none;
  }
  .row:global([role='button']) {
    cursor: pointer;
  }
  .row:global([aria-hidden]) {
    pointer-events: none;
  }
  .outline {
    fill: var(--left-row);
    stroke: var(--line-strong);
  }
  .right .outline {
    fill: var(--right-row);
  }
  .current .outline {
    stroke: var(--ink);
    stroke-width: 2;
  }
  .lit .outline {
    fill: var(--highlight-wash);
    stroke: var(--highlight-line);
    stroke-width: 2;
  }
  .row:focus-visible .outline {
    stroke: var(--accent);
    stroke-width: 3;
  }
</style>
