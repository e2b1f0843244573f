<!-- @component The scrubber, with a stretch and a button for each named phase. -->
<script lang="ts">
  import { between } from '../../story/story';
  import { trackOf } from '../../story/track';
  import type { Player } from './player.svelte';

  let { player }: { player: Player } = $props();

  const { stretches, place } = $derived(trackOf(player.story()));
  const phase = $derived(player.story().steps[player.index]?.phase);

  let width = $state(0);
  const exact = $derived(place(player.position));
  /** The thumb creeps, and to draw it again for less than a pixel would cost most frames a millisecond. */
  const along = $derived(player.playing && width ? Math.floor(exact * width) / width : exact);
  const position = $derived(player.playing ? place.invert(along) : player.position);
</script>

<div class="track" bind:clientWidth={width}>
  <input
    type="range"
    min="0"
    max="1"
    step="any"
    aria-label="Position"
    aria-valuetext="Step {player.index} of {player.last}: {phase}"
    value={place(player.playing ? player.index : player.position)}
    oninput={(event) =>
      player.seek(event.currentTarget.valueAsNumber >= 1 ? Infinity : place.invert(event.currentTarget.valueAsNumber))}
  />
  <div class="stretches">
    {#each stretches as { name, first, last, share } (first)}
      <div class="stretch" style:width="{share * 100}%">
        <div class="bar">
          <div style:transform="scaleX({between(position, Math.max(0, first - 1), last)})"></div>
        </div>
        <button
          class:current={player.index >= first && player.index <= last}
          title="Go to: {name}"
          onclick={() => player.seek(first)}
        >
          {name}
        </button>
      </div>
    {/each}
  </div>
  <!-- While playing, nothing here may change the layout in every frame: so a transform, and the input moves by steps. -->
  <div class="rail" style:transform="translateX({(along - 1) * 100}%)"><div class="thumb"></div></div>
</div>

<style>
  .track {
    position: relative;
    margin: 0 6px;
  }
  input {
    position: absolute;
    inset: 0 -6px auto;
    z-index: 1;
    width: calc(100% + 12px);
    height: 24px;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
  .stretches {
    display: flex;
  }
  .stretch {
    min-width: 0;
    padding: 14px 1.5px 0;
  }
  .bar {
    height: 5px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--line);
  }
  .bar div {
    height: 100%;
    background: var(--ink);
    transform-origin: left;
  }
  button {
    display: block;
    width: 100%;
    height: 24px;
    margin-top: 5px;
    padding: 0 0 8px;
    overflow: hidden;
    border: 0;
    background: none;
    color: var(--ink-faint);
    font-size: 0.75rem;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover,
  .current {
    color: var(--ink);
  }
  .current {
    font-weight: 600;
  }
  .rail {
    position: absolute;
    inset: 0 0 auto;
  }
  .thumb {
    position: absolute;
    top: 9.5px;
    left: 100%;
    width: 14px;
    height: 14px;
    margin-left: -7px;
    border: 2px solid var(--surface);
    border-radius: 50%;
    background: var(--ink);
  }
  input:focus-visible ~ .rail .thumb {
    outline: 2px solid var(--accent);
  }
</style>
