<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { siteRunner } from '$lib/runner/site-runner';
  import FigureActions from '$lib/share/FigureActions.svelte';
  import type { Opened } from '$lib/share/link';
  import { showSharedProgram, type SharedProgram } from '$lib/share/shared-program';
  import PlanText from '$lib/views/plan/PlanText.svelte';
  import ReportButton from '$lib/workbench/advice/ReportButton.svelte';
  import BenchEditor from '$lib/workbench/BenchEditor.svelte';
  import BenchScope from '$lib/workbench/BenchScope.svelte';
  import { sameSettings } from '$lib/workbench/cluster-settings';
  import ClusterControl from '$lib/workbench/ClusterControl.svelte';
  import StrategyCard from '$lib/workbench/StrategyCard.svelte';
  import MissingFile from '$lib/workbench/tables/MissingFile.svelte';
  import { TableStore } from '$lib/workbench/tables/table-store.svelte';
  import { Workbench } from '$lib/workbench/workbench.svelte';
  import type { PageProps } from './$types';
  import { hasLink, takeLink } from './arrival';
  import { viewFor } from './examples';
  import OpenFile from './OpenFile.svelte';
  import OwnTables from './OwnTables.svelte';
  import ProgramMenu from './ProgramMenu.svelte';
  import { Shelf } from './shelf.svelte';

  let { data }: PageProps = $props();

  const shelf = new Shelf();
  const store = new TableStore({
    onchange() {
      // An example needs no table. An error may have been for want of one, so it does not stay on show.
      if (shelf.openDraft) void (bench.error ? bench.load(bench.source) : bench.run());
    }
  });
  const bench: Workbench = new Workbench({
    runner: siteRunner,
    source: shelf.open.source,
    run: untrack(() => data.run),
    options: () => ({ given: store.given }),
    onedit: (source) => shelf.save(source)
  });
  const { scope } = bench;

  /** Each program that is opened gets a fresh editor, so that Undo never reaches into another one. */
  let opened = $state(0);
  /** Until these are the visitor's own, the prerendered example is kept out of sight. */
  const restored = $state({ code: false, picture: false });

  async function open(settings = bench.settings): Promise<void> {
    const running = bench.load(shelf.open.source, settings);
    scope.view = viewFor(shelf.open.id, scope.view);
    opened++;
    await running;
  }

  let problem: string | undefined = $state();

  /** A program from a link or a file becomes a draft beside the visitor's own. */
  async function receive(arrived: Opened<SharedProgram> | undefined): Promise<void> {
    if (!arrived) return;
    problem = 'problem' in arrived ? arrived.problem : undefined;
    if ('problem' in arrived) return;
    shelf.add(arrived.value.source);
    const running = showSharedProgram(bench, arrived.value);
    opened++;
    await running;
  }

  async function restore(): Promise<void> {
    const settings = shelf.restore();
    const differs = shelf.open.source !== bench.source || !sameSettings(settings, bench.settings);
    const opening = differs && open(settings);
    const tables = store.restore();
    const arrived = hasLink() ? await tables.then(takeLink) : undefined;
    restored.code = true;
    await Promise.all([opening, receive(arrived)]);
    restored.picture = true;
  }

  onMount(() => {
    void restore();
    siteRunner.warm();
    const unwatch = shelf.watch();
    return () => {
      unwatch();
      bench.stop();
    };
  });
</script>

<svelte:window onhashchange={() => takeLink().then(receive)} />
<svelte:head>
  <title>Playground · Joinscope</title>
  <meta
    name="description"
    content="Paste a PySpark join, get Spark’s answer at once, and watch its rows match and move."
  />
</svelte:head>

<h1 class="visually-hidden">Playground</h1>
<div class="playground" class:no-code={!restored.code} class:no-picture={!restored.picture}>
  <section class="program" aria-label="Code">
    <ProgramMenu {shelf} onopen={() => open()}><OpenFile {bench} onopen={receive} /></ProgramMenu>
    {#if problem}
      <p class="warning" role="alert">
        {problem} <button class="button quiet" onclick={() => (problem = undefined)}>Dismiss</button>
      </p>
    {/if}
    <OwnTables {store} draft={shelf.openDraft?.source} onprogram={(source) => (shelf.add(source), open())} />
    {#key opened}<BenchEditor {bench} eager bare={store.busy && !!bench.error} />{/key}
    <MissingFile {store} error={bench.error} />
    {#if !shelf.saved}
      <p class="warning" role="alert">This browser’s storage is full or blocked. Copy your code before you leave.</p>
    {/if}
  </section>

  <section class="picture" aria-label="Picture">
    <!-- What applies to the whole program: its cluster at one end, its buttons at the other. -->
    <div class="tools">
      <ClusterControl {bench} onchange={(settings) => shelf.saveSettings(settings)} />
      <div class="buttons"><ReportButton {bench} /><FigureActions {bench} inPlayground /></div>
    </div>
    <div class="room"><BenchScope {bench} /></div>
  </section>

  {#if scope.subject}
    <section class="notes" inert={bench.dimmed} aria-label="Strategy and plan">
      <StrategyCard {bench} />

      <PlanText
        plan={scope.subject.trace.plan}
        spotlight={scope.spotlight}
        current={scope.player.finished ? undefined : scope.step?.operator}
      />
    </section>
  {/if}
</div>

<style>
  .playground {
    --gap: 12px;
    --editor-height: 56vh;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 20px;
    padding: 14px var(--page-padding) 18px;
  }
  /* The example shows after all if the scripts never come. */
  :global([data-other-program]) :is(.no-code .program, .no-picture .picture, .no-picture .notes) {
    animation: withhold 4s step-end forwards;
  }
  @keyframes withhold {
    0%,
    99% {
      visibility: hidden;
    }
  }
  section {
    display: flex;
    flex-direction: column;
    gap: var(--gap);
    min-height: 0;
  }
  .tools {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 4px 16px;
  }

  .buttons {
    display: flex;
    flex: auto;
    flex-wrap: wrap;
    align-items: start;
    justify-content: space-between;
  }
  .notes {
    transition: opacity 0.2s;
  }
  .notes[inert] {
    opacity: 0.45;
  }
  .warning {
    margin: 0;
    padding: 8px 16px;
    border-radius: var(--radius);
    background: var(--warn-wash);
    color: var(--warn);
    font-size: 0.875rem;
  }

  /* On a phone the picture comes straight after the code. */
  @media (width < 520px) {
    .tools {
      order: 1;
    }
  }
  @media (width < 520px), (1000px <= width < 1280px) {
    .playground {
      --code-size: 12px;
    }
  }

  /* Side by side, the page itself never scrolls: the code, the notes and the picture each do. */
  @media (width >= 1000px) {
    .playground {
      --notes-height: min(220px, 22vh);
      --scope-height: calc(100cqh - 2px);
      --editor-height: none;
      --warnings-height: 48vh;
      grid-template: minmax(0, max-content) minmax(var(--notes-height), 1fr) / clamp(380px, 36%, 680px) minmax(0, 1fr);
      gap: var(--gap) 22px;
      max-width: 1900px;
      height: max(100dvh - var(--header-height), 560px);
      margin: 0 auto;
    }
    /* A notice takes its room from the notes, not from the code that is being typed. */
    .playground:has(.program :global(:is([role='status'], details[open]))) {
      --notes-height: 0px;
    }
    .picture {
      grid-area: 1 / 2 / 3;
    }
    .room {
      flex: 1;
      container-type: size;
    }
    .notes {
      overflow-y: auto;
      scrollbar-width: thin;
    }
  }
</style>
