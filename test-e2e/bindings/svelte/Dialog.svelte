<script>
  import { fade } from "svelte/transition";
  import Book from "./Book.svelte";

  const { part } = $props();
  let selected = $state({ id: 1 });
  part.handle = { close: () => (selected = null) };
</script>

{#if selected}
  <div out:fade><Book books={part.provider} id={selected.id} /></div>
{/if}
