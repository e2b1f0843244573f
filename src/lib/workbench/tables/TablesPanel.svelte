<!-- @component The user's own tables as a row of chips, with every way to add one. Its dialogs load on demand. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { prepareReader } from '../../tables/reader';
  import Icon from '../../ui/Icon.svelte';
  import DropTarget from './DropTarget.svelte';
  import TableChip from './TableChip.svelte';
  import type { TableStore, TableUse } from './table-store.svelte';

  interface Props {
    store: TableStore;
    use?: TableUse;
    /** More buttons at the end of the row. */
    children?: Snippet;
  }

  let { store, use, children }: Props = $props();

  let adding = $state(false);
  const unstored = $derived(store.tables.filter(({ stored }) => !stored).map(({ name }) => name));

  function addFiles(files: File[]): void {
    adding = false;
    void store.addFiles(files);
  }
</script>

<DropTarget onhover={prepareReader} ondrop={addFiles} />

<div class="tables" role="group" aria-label="Your tables">
  {#each store.tables as table (table)}<TableChip {store} {table} />{/each}
  <button
    class="button quiet add"
    class:alone={store.tables.length === 0}
    aria-haspopup="dialog"
    onclick={() => ((adding = true), prepareReader())}
  >
    <Icon name="plus" />Add a table
    {#if store.tables.length === 0}<span>Drop a file, paste or type</span>{/if}
  </button>
  {@render children?.()}
  {#if store.removed}
    <p role="status">
      <span>{store.successorOf(store.removed) ? 'Replaced' : 'Removed'} <code>{store.removed.name}</code>.</span>
      <button class="button quiet" onclick={() => store.undoRemove()}>Bring it back</button>
      <button class="button quiet" onclick={() => (store.removed = undefined)}>Dismiss</button>
    </p>
  {/if}
  {#if store.notices.length > 0}
    <p class="warning" role="alert">
      <span>{store.notices.join('\n')}</span>
      <button class="button quiet" onclick={() => (store.notices = [])}>Dismiss</button>
    </p>
  {/if}
  {#if unstored.length > 0}
    <p class="warning" role="alert">
      This browser’s storage is full or blocked. You can work with {unstored.join(', ')} until you leave this page.
    </p>
  {/if}
  {#if store.open}
    {#await import('./TableDialog.svelte') then { default: TableDialog }}
      {#key store.open}<TableDialog {store} table={store.open} {use} />{/key}
    {:catch}{@render failed()}{/await}
  {:else if adding}
    {#await import('./AddTableDialog.svelte') then { default: AddTableDialog }}
      <AddTableDialog {store} onfiles={addFiles} onclose={() => (adding = false)} />
    {:catch}{@render failed()}{/await}
  {/if}
</div>

{#snippet failed()}
  <p class="warning" role="alert">That could not be loaded. Check your connection and reload the page.</p>
{/snippet}

<style>
  .tables {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
  }
  .button.add.alone {
    flex: 1;
    justify-content: start;
    border: 1px dashed var(--line-strong);
    color: var(--ink);
  }
  .add span {
    margin-left: auto;
    color: var(--ink-faint);
    font-size: 0.8125rem;
  }
  .tables > p {
    display: flex;
    flex-basis: 100%;
    align-items: center;
    margin: 0;
    padding: 4px 6px 4px 14px;
    border-radius: var(--radius);
    background: var(--sunken);
    font-size: 0.875rem;
    overflow-wrap: anywhere;
  }
  p span {
    flex: 1;
    white-space: pre-line;
  }
  .tables > .warning {
    padding-block: 8px;
    background: var(--warn-wash);
    color: var(--warn);
  }
</style>
