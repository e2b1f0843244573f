<!-- @component What stands under the picture: a picked row's account, and the view's own panel. -->
<script lang="ts">
  import { journeyOf } from '../story/cluster/cluster-story';
  import { explainRow, type RowAccount } from '../story/match/explain-row';
  import PickedRow from './PickedRow.svelte';
  import PlanDetail from './plan/PlanDetail.svelte';
  import ConditionPanel from './rows/ConditionPanel.svelte';
  import type { AnyStory, ScopeState } from './scope-state.svelte';

  let { scope, story }: { scope: ScopeState; story: AnyStory } = $props();

  const { spotlight, player } = $derived(scope);
  let width = $state(0);

  const account = $derived.by((): RowAccount | undefined => {
    if (!spotlight.picked || story.view === 'plan') return undefined;
    if (story.view === 'match') return explainRow(story, spotlight.picked);
    const sentence = journeyOf(story, spotlight.picked);
    return sentence && { sentence, values: [] };
  });
</script>

<div class="detail" bind:clientWidth={width}>
  {#if account}<PickedRow {account} onclose={() => spotlight.pick()} />{/if}
  {#if story.view === 'match'}
    <ConditionPanel {story} {spotlight} pair={spotlight.lit.pair ?? account?.pair ?? story.steps[player.index].pair} />
  {:else if story.view === 'plan'}
    <PlanDetail {story} {spotlight} {width} position={player.index} />
  {/if}
</div>

<style>
  .detail {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 0 var(--scope-padding);
  }
  .detail:has(> :global(*)) {
    padding-block: 4px 14px;
  }

  /* On a phone the picture, its sentence and the player take the screen, and the detail follows them. */
  @container (width < 560px) {
    .detail {
      order: 1;
    }
  }
</style>
