<script setup lang="ts">
import { type Book, markRead } from "@headwater/example-bookshelf/providers";

const { book } = defineProps<{ book: Book }>();
// A write that fails is taken back, which is all that this app shows of it.
const toggle = () => markRead(book.id, !book.read).catch(() => {});
</script>

<template>
  <input type="checkbox" :aria-label="`Read ${book.title}`" :checked="book.read" @change="toggle" />
</template>
