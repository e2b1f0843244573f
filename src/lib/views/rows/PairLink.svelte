<!-- @component The line between a left and a right row: solid in the key's colour for a match, dashed for a miss. -->
<script lang="ts">
  import { linkHorizontal } from 'd3-shape';
  import type { MatchStory } from '../../story/match/match-story';
  import type { Link } from '../../story/rows/rows-frame';
  import { between } from '../../story/story';
  import { keyColour } from '../parts/key-look';
  import type { Spotlight } from '../spotlight.svelte';

  let { link, story, spotlight, crowded }: { link: Link; story: MatchStory; spotlight: Spotlight; crowded: boolean } =
    $props();

  const path = $derived(linkHorizontal()({ source: link.from, target: link.to }));
  const centre = $derived(`translate(${(link.from[0] + link.to[0]) / 2} ${(link.from[1] + link.to[1]) / 2})`);
  const lit = $derived(spotlight.lights(story.cast.left[link.left]) && spotlight.lights(story.cast.right[link.right]));
  const muted = $derived(!lit && spotlight.lit.rows.some(({ side }) => side));
  /** Given to the paints and not to the group, which the browser would have to draw apart. */
  const opacity = $derived(lit ? 1 : muted ? 0.2 : link.opacity);
  const colour = $derived(link.look === 'none' ? 'var(--accent)' : keyColour(link.look));
</script>

<g
  aria-hidden="true"
  stroke-opacity={opacity}
  fill-opacity={opacity}
  onpointerenter={() => spotlight.point({ pair: { left: link.left, right: link.right } })}
  onpointerleave={() => spotlight.point()}
>
  {#if link.verdict === 'true'}
    <path
      d={path}
      pathLength="1"
      stroke-dasharray="{link.drawn} 1"
      style:stroke={colour}
      stroke-width={lit || link.current ? 3.5 : crowded ? 1.4 : 2.5}
    />
  {:else}
    <path class="miss {link.verdict}" d={path} opacity={link.drawn} />
    {#if link.current}
      <g class="badge {link.verdict}" transform={centre} opacity={between(link.drawn, 0.6, 1)}>
        <rect x="-23" y="-9" width="46" height="18" rx="9" />
        <text dy="0.35em">{link.verdict.toUpperCase()}</text>
      </g>
    {/if}
  {/if}
  {#if !crowded}<path class="reach" d={path} />{/if}
</g>

<style>
  path {
    fill: none;
  }
  .miss {
    stroke: var(--ink-faint);
    stroke-width: 1.3;
    stroke-dasharray: 3 4;
  }
  .reach {
    stroke: transparent;
    stroke-width: 12;
  }
  .badge rect {
    fill: var(--surface);
    stroke: var(--ink-faint);
  }
  .badge.null rect {
    stroke-dasharray: 3 2.5;
  }
  .badge text {
    fill: var(--ink-soft);
    font: 500 10.5px var(--mono);
    text-anchor: middle;
  }
  .miss.error,
  .badge.error rect {
    stroke: var(--bad);
  }
  .badge.error text {
    fill: var(--bad);
  }
</style>
