<!-- @component The cluster: a lane for each machine, in which rows move from left to right. Leaving a lane is crossing the network. -->
<script lang="ts">
  import type { ClusterStory } from '../../story/cluster/cluster-story';
  import { gazing } from '../../story/cluster/frame/gaze';
  import { changesOf, fadingAfter, motionsOf } from '../../story/cluster/frame/pose';
  import { layoutOf } from '../../story/cluster/layout/layout';
  import { progress } from '../../story/cluster/moment';
  import Picture from '../parts/Picture.svelte';
  import type { ViewProps } from '../view-props';
  import Buckets from './Buckets.svelte';
  import { CoarseClock } from '../coarse-clock.svelte';
  import DriverNotes from './DriverNotes.svelte';
  import HashTag from './HashTag.svelte';
  import Lanes from './Lanes.svelte';
  import MatchLines from './MatchLines.svelte';
  import PanelBox from './PanelBox.svelte';
  import Ribbons from './Ribbons.svelte';
  import SeatedRow from './SeatedRow.svelte';
  import TaskGaze from './TaskGaze.svelte';
  import TrailLine from './TrailLine.svelte';

  let { story, position, width, spotlight }: ViewProps<ClusterStory> = $props();

  const clock = new CoarseClock(() => position);
  const layout = $derived(layoutOf(story, width));
  const chips = $derived([...layout.chips.values()]);
  const decided = $derived(story.scene.decided ? progress(story.scene.decided, clock.for([story.scene.decided])) : 1);
  const tagged = $derived(chips.filter(({ seat }) => seat.arrives?.tag));
</script>

<Picture {width} height={layout.height} label="The rows of {story.names.left} and {story.names.right} on the cluster">
  <Lanes {layout} />
  <DriverNotes driver={layout.driver} measured={story.scene.measured} {clock} />
  <Ribbons ribbons={layout.ribbons} {position} />
  {#each layout.trails as trail, index (index)}
    <TrailLine
      {trail}
      position={clock.for([trail.when, fadingAfter(trail.when)])}
      {spotlight}
      crowded={layout.trails.length > 20}
    />
  {/each}
  {#each layout.panels as panel, index (index)}
    {@const { role } = panel.place}
    {@const occupied = role === 'station' || (role === 'task' && story.staying.length > 0)}
    <g opacity={occupied ? undefined : decided}>
      <PanelBox
        {panel}
        position={clock.for(changesOf(panel.place))}
        names={story.names}
        pointed={!layout.columns.resultsBelow}
      />
    </g>
  {/each}
  <Buckets buckets={layout.buckets} {clock} />
  <MatchLines matches={story.scene.matches} {layout} {clock} />
  {#each chips as chip, index (index)}
    <SeatedRow {chip} position={clock.for(motionsOf(chip.seat))} {spotlight} />
  {/each}
  {#each story.scene.glances as glances, index (index)}
    <TaskGaze {glances} {layout} position={clock.for([gazing(glances)])} />
  {/each}
  {#each tagged as chip, index (index)}
    {@const { when } = chip.seat.arrives!}
    <HashTag {chip} position={clock.for([when, fadingAfter(when), ...motionsOf(chip.seat)])} {width} />
  {/each}
</Picture>
