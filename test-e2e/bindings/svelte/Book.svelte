<script>
  import { useRead } from "@headwater/svelte";

  const { books, id } = $props();
  const book = useRead(() => books.query({ id }));
</script>

<output>{JSON.stringify({ data: book.data })}</output>
