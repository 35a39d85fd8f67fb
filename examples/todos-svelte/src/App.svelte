<script lang="ts">
  import {
    activeTodos,
    addTodo,
    completedTodos,
    type Filter,
    filter,
    FILTERS,
    notice,
    progress,
    reloadTodos,
    setFilter,
    todos,
  } from "@headwater/example-todos/providers";
  import TodoList from "./TodoList.svelte";

  // Every provider is a Svelte store.
  const shown = $derived($filter.data);
  const counts = $derived($progress.data);
  let draft = $state("");

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    const text = draft.trim();
    if (!text) return;
    draft = "";
    if (!(await addTodo(text))) draft ||= text;
  }
</script>

<main class="app">
  <header class="heading">
    <h1>Todos</h1>
    {#if counts}
      <label class="progress">
        {counts.done} of {counts.total} done
        <progress value={counts.done} max={counts.total || 1}></progress>
      </label>
    {/if}
  </header>
  <div class="card">
    <form class="new-todo" onsubmit={submit}>
      <input
        bind:value={draft}
        aria-label="New todo"
        placeholder="What needs doing?"
        autocomplete="off"
      />
      <button>Add</button>
    </form>
    <div class="filters" role="group" aria-label="Show">
      {#each Object.entries(FILTERS) as [value, label] (value)}
        <button aria-pressed={value === shown} onclick={() => setFilter(value as Filter)}>
          {label}
        </button>
      {/each}
    </div>
    {#if $todos.error}
      <p class="problem" role="alert">
        Couldn't load the todos. <button onclick={reloadTodos}>Try again</button>
      </p>
    {/if}
    {#if $notice.data?.message}
      <p class="problem" role="alert">{$notice.data.message}</p>
    {/if}
    {#if shown && shown !== "completed"}
      <TodoList title="Active" list={activeTodos} empty="Nothing left to do." />
    {/if}
    {#if shown && shown !== "active"}
      <TodoList title="Completed" list={completedTodos} empty="Nothing completed yet." />
    {/if}
  </div>
  <footer class="status" data-busy={$todos.loading}>
    {$todos.loading ? "Loading from the server…" : "Shown with Svelte"}
  </footer>
</main>
