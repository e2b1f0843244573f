<!-- @component Both inputs, links forming pair by pair, and the result assembling. -->
<script lang="ts">
  import { SIDES } from '../../engine/logical/join-type';
  import type { MatchStory } from '../../story/match/match-story';
  import { isCrowded, rowsFrame } from '../../story/rows/rows-frame';
  import { rowsLayout } from '../../story/rows/rows-layout';
  import { stepIndexAt } from '../../story/story';
  import { CoarseClock } from '../coarse-clock.svelte';
  import Picture from '../parts/Picture.svelte';
  import RowChip from '../parts/RowChip.svelte';
  import type { ViewProps } from '../view-props';
  import Flows from './Flows.svelte';
  import PairLink from './PairLink.svelte';
  import ResultOrigins from './ResultOrigins.svelte';
  import TableHead from './TableHead.svelte';

  let { story, position, width, spotlight }: ViewProps<MatchStory> = $props();

  const clock = new CoarseClock(() => position);
  const layout = $derived(rowsLayout(story, width));
  const frame = $derived(rowsFrame(story, layout, position));
  const index = $derived(stepIndexAt(story, clock.step));
  const rest = $derived(rowsFrame(story, layout, index));
  /** What changes only in another step need not follow each frame of this one. */
  const frameFor = (step: number | undefined) => (step === index ? frame : rest);
  const { height } = $derived(layout.size);
  const { matching } = $derived(story);
  const finished = $derived(position >= story.steps.length - 1);
  const made = $derived(
    finished || layout.flows ? matching.result.count : frame.arrived.filter((part) => part > 0.5).length
  );
</script>

<Picture
  width={layout.width}
  height={layout.height}
  label="The rows of {story.names.left} and {story.names.right}, and the result"
>
  {#if layout.flows}<Flows flows={layout.flows} width={layout.width} />{/if}

  {#each rest.links as { left, right }, at (`${left} ${right}`)}
    {@const link = frameFor(story.testedAt[left][right]).links[at]}
    <PairLink {link} {story} {spotlight} crowded={isCrowded(story)} />
  {/each}

  {#each SIDES as side (side)}
    {@const table = layout[side]}
    <TableHead
      {table}
      {height}
      name={story.names[side]}
      count={matching[side].count}
      sampled={table.rows.length < matching[side].count}
    />
    {#each table.rows as { ref, name, y, cells }, row (row)}
      {@const dropped = frameFor(story.droppedAt[side][row]).dropped[side][row]}
      <RowChip
        row={ref}
        {name}
        {cells}
        x={table.x}
        {y}
        width={table.width}
        {height}
        {spotlight}
        opacity={1 - 0.55 * dropped}
        current={rest.current[side].includes(row)}
      />
      {#if dropped > 0}
        {@const x = side === 'left' ? table.x + table.width + 11 : table.x - 11}
        <g class="gone" opacity={dropped}>
          <title>dropped</title><circle cx={x} cy={y + height / 2} r="8" />
          <path d="M{x} {y + height / 2}m-3.5-3.5l7 7m0-7l-7 7" />
        </g>
      {/if}
    {/each}
  {/each}

  <TableHead
    table={layout.result}
    {height}
    name="result"
    count={made}
    sampled={layout.flows !== undefined}
    blank={finished ? (matching.failure ? 'the join fails' : undefined) : frame.arrived[0] > 0 ? undefined : ''}
  />
  {#if finished}<ResultOrigins
      table={layout.result}
      undrawn={layout.flows ? 0 : made - layout.result.rows.length}
    />{/if}
  {#each layout.result.rows as { ref, name, y, cells }, slot (slot)}
    {@const arrived = frameFor(story.results[slot]?.at).arrived[slot]}
    {#if arrived > 0}
      <g data-result-row>
        <RowChip
          row={ref}
          {name}
          {cells}
          x={layout.result.x}
          {y}
          width={layout.result.width}
          {height}
          {spotlight}
          opacity={arrived}
          current={rest.current.result.includes(slot)}
        />
      </g>
    {/if}
  {/each}

  {#each frame.flights as { key, side, row, x, y, opacity } (key)}
    {@const { ref, cells } = layout[side].rows[row]}
    <RowChip row={ref} {cells} {x} {y} width={layout[side].width} {height} {opacity} moving />
  {/each}
</Picture>

<style>
  .gone circle {
    fill: var(--surface);
  }
  .gone path {
    stroke: var(--ink-faint);
    stroke-width: 1.6;
    stroke-linecap: round;
  }
</style>
