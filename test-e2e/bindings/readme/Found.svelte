<script lang="ts">
  import { useRead } from "@headwater/svelte";
  import { books } from "./providers";

  const { text }: { text: string } = $props();
  const found = useRead(() => books.query({ text }), { keepPrevious: true });
</script>

{#if found.error}<p role="alert">{found.error.message}</p>{/if}
{#each found.data ?? [] as book (book.id)}<p>{book.title}</p>{/each}
