<!-- @component What the driver plans, measures and decides, each line appearing in its turn. -->
<script lang="ts">
  import { bottomOf, endOf } from '../../story/cluster/layout/geometry';
  import { NOTE_LEAD, NOTE_LINE, NOTE_SIZE, type DriverLane } from '../../story/cluster/layout/lanes';
  import { progress } from '../../story/cluster/moment';
  import type { Scene } from '../../story/cluster/scene';
  import type { CoarseClock } from '../coarse-clock.svelte';

  let { driver, measured, clock }: { driver: DriverLane; measured: Scene['measured']; clock: CoarseClock } = $props();

  const LABEL_HEIGHT = 13;

  const { chart } = $derived(driver);
  const grown = $derived(progress(measured?.when, clock.for([measured?.when])));
  const bars = $derived.by(() => {
    if (!chart || !measured) return '';
    const pitch = chart.width / measured.sizes.length;
    const scale = (chart.height - LABEL_HEIGHT) / measured.sizes.reduce((most, rows) => Math.max(most, rows), 1);
    const width = Math.max(1.5, pitch * 0.8);
    const bar = (rows: number, at: number): string => `M${at * pitch} 0v${-Math.max(1.5, rows * scale)}h${width}V0z`;
    return measured.sizes.map((rows, at) => (rows > 0 ? bar(rows, at) : '')).join('');
  });
</script>

{#each driver.notes as { x, y, lead, lines, when }, index (index)}
  <g opacity={progress(when, clock.for([when]))} font-size={NOTE_SIZE}>
    {#if lead}<text class="lead" {x} y={y + 13}>{lead}</text>{/if}
    {#each lines as line, at (at)}
      <text class:plain={!lead} x={x + (lead ? NOTE_LEAD : 0)} y={y + 13 + at * NOTE_LINE}>{line}</text>
    {/each}
  </g>
{/each}

{#if chart && grown > 0}
  {@const floor = bottomOf(chart) - LABEL_HEIGHT}
  <g opacity={grown}>
    <path class="bars" d={bars} transform="translate({chart.x} {floor}) scale(1 {grown})" />
    <path class="axis" d="M{chart.x} {floor + 0.5}H{endOf(chart)}" />
    <text class="lead" x={chart.x} y={bottomOf(chart)} font-size="11">rows in each partition</text>
  </g>
{/if}

<style>
  .lead {
    fill: var(--ink-faint);
  }
  .plain {
    fill: var(--ink-soft);
  }
  /* The driver's plan would answer the question that the learner is being asked. */
  :global([data-held]) text {
    visibility: hidden;
  }
  .bars {
    fill: var(--accent);
  }
  .axis {
    stroke: var(--line-strong);
  }
</style>
