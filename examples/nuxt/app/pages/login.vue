<script setup lang="ts">
import { providers } from "@headwater/core";

definePageMeta({ layout: false });
// #region reset
onMounted(() => providers.reset());
// #endregion

const user = ref("");

async function logIn() {
  await $fetch("/session", { method: "POST", body: { user: user.value } });
  await navigateTo("/");
}
</script>

<template>
  <section>
    <h1>Log in</h1>
    <form @submit.prevent="logIn">
      <label>Name <input v-model="user" required /></label>
      <button>Log in</button>
    </form>
  </section>
</template>
