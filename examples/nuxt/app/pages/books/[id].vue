<script setup lang="ts">
import { bookById } from "@headwater/example-bookshelf/providers";
import { useAsyncRead } from "@headwater/vue";

const route = useRoute();
const { data: book } = await useAsyncRead(() => bookById(`${route.params.id}`));
</script>

<template>
  <section v-if="book">
    <h2>{{ book.title }}</h2>
    <ReadBox :book />
  </section>
</template>
