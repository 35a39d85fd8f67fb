<script setup lang="ts">
import { me } from "@headwater/example-bookshelf/providers";
import { useRead } from "@headwater/vue";

// #region read
const { data: account } = useRead(me);
// #endregion

async function logOut() {
  await $fetch("/session", { method: "DELETE" });
  await navigateTo("/login");
}
</script>

<template>
  <header>
    <h1><NuxtLink to="/">Bookshelf</NuxtLink></h1>
    <p>Signed in as {{ account?.user }}</p>
    <button @click="logOut">Log out</button>
  </header>
  <slot />
</template>
