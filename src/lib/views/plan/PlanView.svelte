<!-- @component The operator tree, run from the leaves up. Adaptive execution's first plan fades into its final one. -->
<script lang="ts">
  import { layOutPlan } from '../../story/plan/layout';
  import type { PlanStory } from '../../story/plan/plan-story';
  import { between, progressOf, stepIndexAt } from '../../story/story';
  import { CoarseClock } from '../coarse-clock.svelte';
  import Picture from '../parts/Picture.svelte';
  import type { ViewProps } from '../view-props';
  import PlanTree from './PlanTree.svelte';

  let { story, position, width, spotlight }: ViewProps<PlanStory> = $props();

  const clock = new CoarseClock(() => position);
  const stepProgress = (index: number): number => progressOf(index, index === clock.step ? position : clock.step);
  const final = $derived(layOutPlan(story.subject.trace.plan, width));
  const initial = $derived(story.initial && layOutPlan(story.initial, width));
  const step = $derived(story.steps[stepIndexAt(story, clock.step)]);
  const change = $derived(story.steps.findIndex(({ measuring }) => !measuring));
  const changed = $derived(stepProgress(change));
  const height = $derived(Math.max(final.height, initial?.height ?? 0));

  /** The rows of the top operator leave the plan in the last step. */
  const progress = (operator?: number): number =>
    stepProgress(operator === undefined ? story.steps.length - 1 : (story.stepOf.get(operator) ?? 0));

  const measured = $derived(
    new Map(
      story.subject.trace.adaptive?.decisions
        .flatMap((decision) => decision.measured)
        .filter(({ operator }) =>
          story.steps.some(({ measuring }, index) => index <= clock.step && measuring?.includes(operator))
        )
        .map((measurement) => [measurement.operator, measurement])
    )
  );
</script>

<Picture {width} {height} label="Spark’s plan, as a tree of operators">
  {#if initial && changed < 0.5}
    <g opacity={1 - between(changed, 0, 0.5)}>
      <PlanTree layout={initial} current={step.measuring ?? []} {measured} />
      <text y="2">First plan</text>
    </g>
  {:else}
    <g opacity={between(changed, 0.5, 1)}>
      <PlanTree layout={final} current={step.operator === undefined ? [] : [step.operator]} {progress} {spotlight} />
      {#if initial}<text y="2">Final plan</text>{/if}
    </g>
  {/if}
</Picture>

<style>
  text {
    font-size: 13.5px;
    font-weight: 650;
  }
</style>
