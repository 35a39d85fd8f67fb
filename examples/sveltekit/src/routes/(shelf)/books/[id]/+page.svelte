<script lang="ts">
  import ReadBox from "$lib/ReadBox.svelte";
  import { useRead } from "@headwater/svelte";

  const { data } = $props();
  const book = useRead(() => data.book);
</script>

{#if book.data}
  <section>
    <h2>{book.data.title}</h2>
    <ReadBox book={book.data} />
  </section>
{/if}
