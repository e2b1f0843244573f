<!-- @component One row in one place, on its way there, or the ghost that it left behind. -->
<script lang="ts">
  import { poseAt } from '../../story/cluster/frame/pose';
  import type { Chip } from '../../story/cluster/layout/chips';
  import { progress } from '../../story/cluster/moment';
  import { DRIVER, shelfOf } from '../../story/cluster/scene';
  import { textWidth } from '../../story/text-width';
  import RowChip from '../parts/RowChip.svelte';
  import type { Spotlight } from '../spotlight.svelte';

  let { chip, position, spotlight }: { chip: Chip; position: number; spotlight: Spotlight } = $props();

  const { seat, cells, inColumn } = $derived(chip);
  const { width, height } = $derived(chip.first);

  const { x, y, opacity, state, struck, featured, moving } = $derived(poseAt(chip, position));
  const addressed = $derived(
    inColumn ? progress(seat.addressed?.when, position) * (1 - progress(seat.leaves, position)) : 0
  );
  const held = $derived(state === 'here');
  const where = $derived(seat.place.executor === DRIVER ? 'on the driver' : `on executor ${seat.place.executor + 1}`);
  const name = $derived(state === 'ghost' ? undefined : `${seat.name}, ${state === 'dropped' ? 'dropped' : where}`);
</script>

{#if state !== 'absent'}
  <g
    data-row={seat.name}
    data-side={shelfOf(seat)}
    data-state={state}
    data-place={seat.place.role}
    data-partition={held ? seat.partition : undefined}
  >
    {#if name}<title>{seat.name}</title>{/if}
    <RowChip row={seat.row} {cells} {x} {y} {width} {height} {opacity} {moving} current={featured} {name} {spotlight} />
    {#if struck > 0}<path class="strike" d="M{x + 2} {y + height / 2}h{(width - 4) * struck}" />{/if}
    {#if addressed > 0 && seat.addressed}
      {@const address = `→ ${seat.addressed.partition}`}
      <g class="address" opacity={addressed}>
        <rect x={x + width + 2} y={y + 4} width={textWidth(address, 11, 'mono') + 10} height="16" rx="8" />
        <text x={x + width + 7} y={y + 16}>{address}</text>
      </g>
    {/if}
  </g>
{/if}

<style>
  .strike {
    stroke: var(--bad);
    stroke-width: 1.3;
    stroke-linecap: round;
    pointer-events: none;
  }
  .address rect {
    fill: var(--ink);
  }
  .address text {
    fill: var(--on-ink);
    font: 11px var(--mono);
  }
</style>
