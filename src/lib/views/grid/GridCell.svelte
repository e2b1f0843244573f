<!-- @component One verdict. TRUE is filled, FALSE is blank and NULL is dashed, so none depends on colour. -->
<script lang="ts">
  import type { Verdict } from '../../engine/trace/matching';
  import type { Look } from '../../story/cast';
  import { keyColour } from '../parts/key-look';

  interface Props {
    verdict: Verdict;
    look?: Look;
    x: number;
    y: number;
    width: number;
    height: number;
    worded?: boolean;
  }

  let { verdict, look = 'none', x, y, width, height, worded = false }: Props = $props();

  const SIGNS: Record<Verdict, string> = { true: '', false: '', null: '?', error: '!' };
  const text = $derived(worded ? verdict.toUpperCase() : SIGNS[verdict]);
  const fill = $derived(typeof look === 'number' ? keyColour(look) : 'var(--accent)');
</script>

<rect class={verdict} {x} {y} {width} {height} rx={worded ? 6 : 4} style:fill={verdict === 'true' ? fill : undefined} />
{#if text}
  <text class={verdict} x={x + width / 2} y={y + height / 2} dy="0.35em">{text}</text>
{:else if verdict === 'true'}
  <path d="M{x + width / 2} {y + height / 2}m-4 0l2.8 2.8 5.2-5.8" />
{/if}

<style>
  rect {
    fill: var(--sunken);
    stroke: var(--line);
  }
  rect.true {
    stroke: none;
  }
  rect.null {
    fill: var(--surface);
    stroke: var(--ink-faint);
    stroke-dasharray: 3 2.5;
  }
  rect.error {
    fill: var(--bad-wash);
    stroke: var(--bad);
  }
  text {
    fill: var(--ink-faint);
    font: 11.5px var(--mono);
    text-anchor: middle;
  }
  text.true {
    fill: var(--on-key);
    font-weight: 700;
  }
  text.error {
    fill: var(--bad);
  }
  path {
    fill: none;
    stroke: var(--on-key);
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
