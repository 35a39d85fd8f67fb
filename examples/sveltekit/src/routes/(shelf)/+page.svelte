<script lang="ts">
  import { enhance } from "$app/forms";
  import ReadBox from "$lib/ReadBox.svelte";
  import { useRead } from "@headwater/svelte";

  const { data } = $props();
  const shelf = useRead(() => data.shelf);
</script>

<section>
  <ul aria-label="Books">
    {#each shelf.data ?? [] as book (book.id)}
      <li>
        <a href="/books/{book.id}">{book.title}</a>
        <small>{book.byline}</small>
        <ReadBox {book} />
      </li>
    {/each}
  </ul>
  <form method="POST" action="?/add" use:enhance>
    <label>Title <input name="title" required /></label>
    <button>Add</button>
  </form>
</section>
