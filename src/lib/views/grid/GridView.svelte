<!-- @component Every pair at once: left rows by right rows, each cell TRUE, FALSE or NULL. -->
<script lang="ts">
  import type { Side } from '../../engine/logical/join-type';
  import { gridLayout } from '../../story/grid/grid-layout';
  import type { MatchStory } from '../../story/match/match-story';
  import { isSampled } from '../../story/match/scene';
  import { formatCount } from '../../story/sentence';
  import { progressOf, stepIndexAt } from '../../story/story';
  import { fitText } from '../../story/text-width';
  import { CoarseClock } from '../coarse-clock.svelte';
  import Picture from '../parts/Picture.svelte';
  import RowChip from '../parts/RowChip.svelte';
  import type { ViewProps } from '../view-props';
  import GridCell from './GridCell.svelte';
  import GridRow from './GridRow.svelte';

  let { story, position, width, spotlight }: ViewProps<MatchStory> = $props();

  const LEGEND = [
    { verdict: 'true', label: 'TRUE', x: 0 },
    { verdict: 'false', label: 'FALSE', x: 66 },
    { verdict: 'null', label: 'NULL: unknown', x: 136 }
  ] as const;

  const clock = new CoarseClock(() => position);
  const layout = $derived(gridLayout(story, width));
  const { x, y, across, down, chips, turned, worded } = $derived(layout);
  const { matching, cast, names } = $derived(story);
  const index = $derived(stepIndexAt(story, clock.step));
  const step = $derived(story.steps[index]);
  /** What changes only in other steps need not follow each frame of this one. */
  const positionFor = (steps: number[]): number => (steps.includes(index) ? position : index);
  const appeared = (at: number): number => progressOf(at, positionFor([at]));
  const legend = $derived(
    LEGEND.filter(({ verdict }) => verdict !== 'null' || matching.pairs.flat().some((pair) => pair.verdict === 'null'))
  );
  const gap = $derived(worded ? 4 : 2);
  const cell = $derived({ width: across - gap, height: down - gap });
  const leftX = $derived(x - chips.left.width - 8);
  const bottom = $derived(y + down * cast.left.length);
  const narrow = $derived(across < 56);
  const centreOf = (column: number): number => x + column * across + cell.width / 2;
  const outlined = $derived(spotlight.lit.pair ?? (step.phase === 'match' ? step.pair : undefined));

  function title(side: Side): string {
    const { rows, count } = matching[side];
    return isSampled(matching) ? `${names[side]}: ${rows.length} of ${formatCount(count)}` : names[side];
  }

  /** A row's outcome is known once all of its pairs are tested, or once an unmatched row has been dealt with. */
  function settled(side: Side, row: number): number {
    const unmatched = story.steps.findIndex(({ phase, rows }) => phase !== 'match' && rows[side].includes(row));
    const tested = side === 'left' ? story.testedAt[row].at(-1) : story.testedAt.at(-1)?.[row];
    return unmatched >= 0 ? unmatched : (tested ?? 0);
  }
  const settledAt = $derived({
    left: cast.left.map((_, row) => settled('left', row)),
    right: cast.right.map((_, row) => settled('right', row))
  });
</script>

<Picture
  width={layout.width}
  height={layout.height}
  scrolls={layout.width > width}
  label="Every pair of {names.left} and {names.right}"
>
  <text class="name" x={leftX} y={y - 10}>{fitText(title('left'), chips.left.width + 6, 14)}</text>
  <text class="name" {x} y="14">{fitText(title('right'), layout.width - x, 14)}</text>

  <!-- Turned a quarter, x runs up the picture and y across it. -->
  <g transform={turned ? 'rotate(-90)' : undefined}>
    {#each cast.right as character, right (right)}
      {@const size = chips.right}
      <RowChip
        row={character}
        name="{names.right}: {character.name}"
        cells={size.cells[right]}
        x={turned ? 8 - y : x + right * across}
        y={turned ? centreOf(right) - size.height / 2 : y - 8 - size.height}
        width={size.width}
        height={size.height}
        current={step.rows.right.includes(right) && step.rows.left.length === 0}
        {spotlight}
      />
    {/each}
  </g>
  <g transform={narrow ? 'rotate(-90)' : undefined} text-anchor={narrow ? 'end' : 'middle'}>
    {#each layout.outcomes.right as outcome, right (right)}
      <text
        class="outcome {outcome}"
        opacity={appeared(settledAt.right[right])}
        x={narrow ? -bottom - 4 : centreOf(right)}
        y={narrow ? centreOf(right) : bottom + 10}
        dy="0.35em"
      >
        {outcome}
      </text>
    {/each}
  </g>

  {#each cast.left as character, left (left)}
    {@const top = y + left * down}
    {@const outcome = layout.outcomes.left[left]}
    <RowChip
      row={character}
      name="{names.left}: {character.name}"
      cells={chips.left.cells[left]}
      x={leftX}
      y={top + (cell.height - chips.left.height) / 2}
      width={chips.left.width}
      height={chips.left.height}
      current={step.rows.left.includes(left)}
      {spotlight}
    />
    <GridRow
      {x}
      y={top}
      pairs={matching.pairs[left]}
      testedAt={story.testedAt[left]}
      position={positionFor(story.testedAt[left])}
      look={character.look}
      {across}
      {cell}
      {worded}
      onpoint={(right) => spotlight.point(right === undefined ? undefined : { pair: { left, right } })}
    />
    <text
      class="outcome {outcome}"
      x={x + across * cast.right.length + 6}
      y={top + cell.height / 2}
      dy="0.35em"
      opacity={appeared(settledAt.left[left])}
    >
      {outcome}
    </text>
  {/each}

  {#if outlined}
    <rect
      class="cursor"
      x={x + outlined.right * across - 1.5}
      y={y + outlined.left * down - 1.5}
      width={cell.width + 3}
      height={cell.height + 3}
      rx="7"
    />
  {/if}

  {#each legend as item (item.verdict)}
    <g
      transform="translate({Math.max(0, Math.min(leftX, width - 260)) + item.x} {layout.legendY - 8})"
      aria-hidden="true"
    >
      <GridCell verdict={item.verdict} x={0} y={0} width={16} height={16} />
      <text class="outcome" x="22" y="8" dy="0.35em">{item.label}</text>
    </g>
  {/each}
</Picture>

<style>
  .name {
    font-size: 13.5px;
    font-weight: 650;
  }
  .outcome {
    fill: var(--ink-soft);
    font-size: 12px;
  }
  .padded,
  .kept {
    fill: var(--ink);
    font-weight: 600;
  }
  .dropped {
    fill: var(--ink-faint);
    font-style: italic;
  }
  .cursor {
    fill: none;
    stroke: var(--ink);
    stroke-width: 2;
    pointer-events: none;
  }
</style>
