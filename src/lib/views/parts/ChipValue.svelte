<!-- @component One value of a drawn row: a key as a coloured pill with its shape, anything else as plain text. -->
<script lang="ts">
  import { KEY_SIZE, VALUE_SIZE, type ChipCell } from '../../story/chip';
  import { textWidth } from '../../story/text-width';
  import { keyColour, keyShape } from './key-look';

  let { cell, left, top, height }: { cell: ChipCell; left: number; top: number; height: number } = $props();

  const middle = $derived(top + height / 2);
  const centre = $derived(left + cell.x + cell.width / 2 + (cell.marked ? 6.5 : 0));
</script>

{#if cell.look === undefined}
  <text
    class="value"
    class:null={cell.isNull}
    x={left + cell.x + 6}
    y={middle}
    dy="0.35em"
    font-size={cell.isNull ? KEY_SIZE : VALUE_SIZE}
  >
    {cell.text}
  </text>
{:else}
  {@const coloured = typeof cell.look === 'number' && !cell.isNull}
  <rect
    class:hollow={!coloured}
    class:null={cell.isNull}
    class:dashed={cell.isNull || cell.look === 'null'}
    x={left + cell.x + 0.5}
    y={top + 3}
    width={cell.width - 1}
    height={height - 6}
    rx={height / 2 - 3}
    style:--key={coloured ? keyColour(cell.look) : undefined}
  />
  {#if cell.marked && typeof cell.look === 'number'}
    <path d={keyShape(cell.look, centre - textWidth(cell.text, KEY_SIZE, 'mono') / 2 - 9, middle)} />
  {/if}
  <text
    class="key"
    class:coloured
    class:marked={cell.marked}
    class:null={cell.isNull}
    x={centre}
    y={middle}
    dy="0.35em"
    font-size={KEY_SIZE}
  >
    {cell.text}
  </text>
{/if}

<style>
  text {
    fill: var(--ink);
  }
  rect {
    fill: var(--key);
    transition: fill 0.4s;
  }
  .key,
  text.null {
    font-family: var(--mono);
    font-variant-ligatures: none;
  }
  .key {
    text-anchor: middle;
  }
  text.null {
    fill: var(--ink-faint);
  }
  .coloured,
  path {
    fill: var(--on-key);
    font-weight: 500;
  }
  .hollow {
    fill: var(--surface);
    stroke: var(--line-strong);
  }
  .dashed {
    stroke: var(--ink-faint);
    stroke-dasharray: 3 2.5;
  }

  /* While a result is being guessed, all keys look alike: colours and shapes would show which of them match. */
  :global([data-held]) rect:not(.null) {
    fill: var(--surface);
    stroke: var(--line-strong);
    stroke-dasharray: none;
  }
  :global([data-held]) path {
    display: none;
  }
  :global([data-held]) .coloured {
    fill: var(--ink);
    font-weight: 400;
  }
  :global([data-held]) .marked {
    translate: -6.5px;
  }
</style>
