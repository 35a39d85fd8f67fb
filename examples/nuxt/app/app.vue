<template>
  <main>
    <NuxtLayout><NuxtPage /></NuxtLayout>
  </main>
</template>
