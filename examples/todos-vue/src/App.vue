<script setup lang="ts">
import {
  activeTodos,
  addTodo,
  completedTodos,
  filter,
  FILTERS,
  notice,
  progress,
  reloadTodos,
  setFilter,
  todos,
} from "@headwater/example-todos/providers";
import { useData, useRead } from "@headwater/vue";
import { ref } from "vue";
import TodoList from "./TodoList.vue";

const shown = useData(filter);
const counts = useData(progress);
const message = useData(notice, { select: (data) => data.message });
const { loading, error } = useRead(todos);
const draft = ref("");

async function submit() {
  const text = draft.value.trim();
  if (!text) return;
  draft.value = "";
  if (!(await addTodo(text))) draft.value ||= text;
}
</script>

<template>
  <main class="app">
    <header class="heading">
      <h1>Todos</h1>
      <label v-if="counts" class="progress">
        {{ counts.done }} of {{ counts.total }} done
        <progress :value="counts.done" :max="counts.total || 1" />
      </label>
    </header>
    <div class="card">
      <form class="new-todo" @submit.prevent="submit">
        <input
          v-model="draft"
          aria-label="New todo"
          placeholder="What needs doing?"
          autocomplete="off"
        />
        <button>Add</button>
      </form>
      <div class="filters" role="group" aria-label="Show">
        <button
          v-for="(label, value) in FILTERS"
          :key="value"
          :aria-pressed="value === shown"
          @click="setFilter(value)"
        >
          {{ label }}
        </button>
      </div>
      <p v-if="error" class="problem" role="alert">
        Couldn't load the todos. <button @click="reloadTodos">Try again</button>
      </p>
      <p v-if="message" class="problem" role="alert">{{ message }}</p>
      <TodoList
        v-if="shown && shown !== 'completed'"
        title="Active"
        :list="activeTodos"
        empty="Nothing left to do."
      />
      <TodoList
        v-if="shown && shown !== 'active'"
        title="Completed"
        :list="completedTodos"
        empty="Nothing completed yet."
      />
    </div>
    <footer class="status" :data-busy="loading">
      {{ loading ? "Loading from the server…" : "Shown with Vue" }}
    </footer>
  </main>
</template>
