<script lang="ts">
  import type { Source } from "@headwater/core";
  import { deleteTodo, type Todo, toggleTodo } from "@headwater/example-todos/providers";
  import { useRead } from "@headwater/svelte";

  const { title, list, empty }: { title: string; list: Source<Todo[]>; empty: string } = $props();
  const items = useRead(() => list);
</script>

{#if items.data || !items.error}
  <section class="todos" aria-label={title} aria-busy={!items.loaded}>
    <h2>
      {title}
      {#if items.data}<span class="count">{items.data.length}</span>{/if}
    </h2>
    {#if !items.data?.length}
      <p class="empty">{items.data ? empty : "Loading…"}</p>
    {/if}
    <ul>
      {#each items.data ?? [] as todo (todo.id)}
        <li>
          <label>
            <input type="checkbox" checked={todo.completed} onchange={() => toggleTodo(todo)} />
            <span>{todo.text}</span>
          </label>
          <button class="delete" aria-label="Delete {todo.text}" onclick={() => deleteTodo(todo)}
          ></button>
        </li>
      {/each}
    </ul>
  </section>
{/if}
