<script setup lang="ts">
import type { NuxtError } from "#app";

defineProps<{ error: NuxtError }>();
</script>

<template>
  <main>
    <h1>{{ error.status === 404 ? "No such book" : error.message }}</h1>
    <NuxtLink to="/">Bookshelf</NuxtLink>
  </main>
</template>
