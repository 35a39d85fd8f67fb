<script lang="ts">
  import { type Book, markRead } from "@headwater/example-bookshelf/providers";

  const { book }: { book: Book } = $props();
  // A write that fails is taken back, which is all that this app shows of it.
  const mark = (read: boolean) => void markRead(book.id, read).catch(() => {});
</script>

<input type="checkbox" aria-label="Read {book.title}" bind:checked={() => book.read, mark} />
