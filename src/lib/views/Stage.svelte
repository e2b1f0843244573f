<!-- @component The picture of the current view, in a box that scrolls to keep the action in sight. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { follow } from './follow';
  import Measured from './parts/Measured.svelte';
  import type { AnyStory, ScopeState } from './scope-state.svelte';
  import StoryPicture from './StoryPicture.svelte';

  let { scope, story }: { scope: ScopeState; story: AnyStory } = $props();

  const LOOKS_PER_STEP = 8;

  let box: HTMLElement | null;

  // Passed one by one: as one object, the moving position would make every view lay itself out again each frame.
  const { position } = $derived(scope.player);
  const { spotlight } = $derived(scope);

  /** Measuring the picture in every frame would slow it down. */
  const look = $derived(Math.ceil(position * LOOKS_PER_STEP));

  $effect(() => {
    // A large join ends on its late task, if it has one.
    const goesOn = !scope.player.finished || (story.view === 'cluster' && story.large);
    void look;
    // After a jump, the rows at rest are redrawn only after this effect.
    if (scope.step && goesOn) void tick().then(() => box && follow(box));
  });
</script>

<div class="stage" bind:this={box}>
  <Measured>
    {#snippet children(width)}<StoryPicture view={scope.view} {story} {position} {width} {spotlight} />{/snippet}
  </Measured>
  <div class="shade"></div>
</div>

<style>
  .stage {
    flex: 1 1 auto;
    min-height: 120px;
    max-height: var(--stage-limit, none);
    padding: var(--stage-top, 18px) var(--scope-padding) 0;
    overflow: auto;
    scrollbar-width: thin;
    background: var(--surface);
  }
  /* A shade at the lower edge, covered at the end. As a background, it would make each scroll repaint the picture. */
  .shade,
  .stage::after {
    position: sticky;
    left: calc(-1 * var(--scope-padding));
    height: 12px;
    margin-inline: calc(-1 * var(--scope-padding));
    pointer-events: none;
  }
  .shade {
    bottom: 0;
    background: linear-gradient(transparent, var(--line-strong) 160%);
  }
  .stage::after {
    content: '';
    display: block;
    margin-top: -12px;
    background: inherit;
  }
</style>
