<!-- @component Takes files that are dropped anywhere on the page. -->
<script lang="ts">
  import Icon from '../../ui/Icon.svelte';
  import { isProgramFile } from './table-store.svelte';

  let { onhover, ondrop }: { onhover: () => void; ondrop: (files: File[]) => void } = $props();

  /** The element that the files are over. Leaving any other is only a move within the page. */
  let over: EventTarget | null = $state.raw(null);

  function hover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (!over) onhover();
    over = event.target;
  }

  function drop(event: DragEvent): void {
    over = null;
    const files = [...(event.dataTransfer?.files ?? [])];
    // The editor takes a program in by itself.
    const isForEditor = event.target instanceof HTMLElement && event.target.isContentEditable;
    if (files.length === 0 || (isForEditor && files.every(isProgramFile))) return;
    event.preventDefault();
    event.stopPropagation();
    ondrop(files);
  }
</script>

<svelte:window
  ondragentercapture={hover}
  ondragovercapture={hover}
  ondragleavecapture={({ target }) => target === over && (over = null)}
  ondropcapture={drop}
/>

{#if over}
  <!-- As a popover it lies above an open dialog too. -->
  <div class="veil" popover="manual" {@attach (veil) => veil.showPopover?.()}>
    <p class="card"><Icon name="table" />Drop to add your tables</p>
  </div>
{/if}

<style>
  .veil {
    position: fixed;
    inset: 10px;
    display: grid;
    place-content: center;
    width: auto;
    height: auto;
    border: 2px dashed var(--accent);
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--accent-wash) 80%, transparent);
    pointer-events: none;
  }
  p {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 14px 22px;
    box-shadow: var(--shadow);
    color: var(--accent);
    font-size: 1.125rem;
    font-weight: 600;
  }
</style>
