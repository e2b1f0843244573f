<!-- @component The verdicts of one left row. Blank cells are drawn as one path, since a grid may have 1,600 cells. -->
<script lang="ts">
  import type { Verdict } from '../../engine/trace/matching';
  import type { Look } from '../../story/cast';
  import { between, progressOf } from '../../story/story';
  import GridCell from './GridCell.svelte';

  interface Props {
    pairs: { verdict: Verdict }[];
    /** The step in which each pair is tested. */
    testedAt: number[];
    position: number;
    look: Look;
    x: number;
    y: number;
    across: number;
    cell: { width: number; height: number };
    worded: boolean;
    onpoint: (column?: number) => void;
  }

  let { pairs, testedAt, position, look, x, y, across, cell, worded, onpoint }: Props = $props();

  /** Derived, so that nothing below runs again while the position given stays the same. */
  const now = $derived(position);
  const shown = $derived(testedAt.map((at) => between(progressOf(at, now), 0, 0.5)));
  const isBlank = (column: number): boolean => !worded && pairs[column].verdict === 'false';
  /** How far the blank cells that are being tested have appeared. */
  const appearing = $derived(shown.find((part) => part > 0 && part < 1));

  function boxes(radius: number, wanted: (part: number, column: number) => boolean): string {
    const [wide, high] = [cell.width - 2 * radius, cell.height - 2 * radius];
    const corner = (x: number, y: number): string => `a${radius} ${radius} 0 0 1 ${x * radius} ${y * radius}`;
    const box = `h${wide}${corner(1, 1)}v${high}${corner(-1, 1)}h${-wide}${corner(-1, -1)}v${-high}${corner(1, -1)}z`;
    return shown
      .map((part, column) => (wanted(part, column) ? `M${x + column * across + radius} ${y}${box}` : ''))
      .join('');
  }

  function point({ clientX, currentTarget }: PointerEvent & { currentTarget: SVGGElement }): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    onpoint(Math.max(0, Math.min(pairs.length - 1, Math.floor(((clientX - left) / width) * pairs.length))));
  }
</script>

<g aria-hidden="true" onpointerenter={point} onpointermove={point} onpointerleave={() => onpoint()}>
  <path class="untested" d={boxes(5, (part) => part < 1)} />
  <path d={boxes(4, (part, column) => part === 1 && isBlank(column))} />
  {#if appearing}
    <path opacity={appearing} d={boxes(4, (part, column) => part === appearing && isBlank(column))} />
  {/if}
  {#each [...pairs.keys()].filter((column) => !isBlank(column)) as column (column)}
    {@const { verdict } = pairs[column]}
    {#if shown[column] > 0}
      <g data-verdict={verdict} opacity={shown[column]}>
        <GridCell {verdict} {look} x={x + column * across} {y} {...cell} {worded} />
      </g>
    {/if}
  {/each}
</g>

<style>
  path {
    fill: var(--sunken);
    stroke: var(--line);
  }
  .untested {
    fill: var(--surface);
  }
</style>
