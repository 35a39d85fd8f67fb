<script setup lang="ts">
import { useRead } from "@headwater/vue";
import { books } from "./providers";

const { text } = defineProps<{ text: string }>();
const { data, error } = useRead(() => books.query({ text }), { keepPrevious: true });
</script>

<template>
  <p v-if="error" role="alert">{{ error.message }}</p>
  <p v-for="book in data" :key="book.id">{{ book.title }}</p>
</template>
