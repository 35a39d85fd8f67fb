<script setup lang="ts">
import { books, shelf } from "@headwater/example-bookshelf/providers";
import { useAsyncRead, useWrite } from "@headwater/vue";

const { data: rows } = await useAsyncRead(shelf);

const title = ref("");
// #region write
const { run: add, pending } = useWrite(
  () => $fetch("/add", { method: "POST", body: { title: title.value } }),
  { cleans: [books], onSuccess: () => (title.value = "") },
);
// #endregion
</script>

<template>
  <section>
    <ul aria-label="Books">
      <li v-for="book in rows" :key="book.id">
        <NuxtLink :to="`/books/${book.id}`">{{ book.title }}</NuxtLink>
        <small>{{ book.byline }}</small>
        <ReadBox :book />
      </li>
    </ul>
    <form @submit.prevent="add()">
      <label>Title <input v-model="title" required /></label>
      <button :disabled="pending">Add</button>
    </form>
  </section>
</template>
