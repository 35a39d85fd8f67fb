<script setup lang="ts">
import type { Source } from "@headwater/core";
import { deleteTodo, type Todo, toggleTodo } from "@headwater/example-todos/providers";
import { useRead } from "@headwater/vue";

const props = defineProps<{ title: string; list: Source<Todo[]>; empty: string }>();
const { data: items, loaded, error } = useRead(() => props.list);
</script>

<template>
  <section v-if="items || !error" class="todos" :aria-label="title" :aria-busy="!loaded">
    <h2>
      {{ title }} <span v-if="items" class="count">{{ items.length }}</span>
    </h2>
    <p v-if="!items?.length" class="empty">{{ items ? empty : "Loading…" }}</p>
    <ul>
      <li v-for="todo in items" :key="todo.id">
        <label>
          <input type="checkbox" :checked="todo.completed" @change="toggleTodo(todo)" />
          <span>{{ todo.text }}</span>
        </label>
        <button class="delete" :aria-label="`Delete ${todo.text}`" @click="deleteTodo(todo)" />
      </li>
    </ul>
  </section>
</template>
