<script setup>
import { usePages, usePolling, useRead, useScoped, useWrite } from "@headwater/vue";
import { proxyRefs } from "vue";
import { describePart } from "../part.js";

const props = defineProps(["part"]);
const first = props.part;
const provider = () => props.part.provider;
const options = () => props.part.options;
const kinds = {
  read: () => useRead(provider, options),
  pages: () => usePages(provider, options),
  write: () => useWrite(first.action, options),
};
const state = proxyRefs(kinds[first.kind ?? "read"]());
usePolling(
  () => props.part.interval && provider(),
  () => props.part.interval,
);
Object.assign(first, { handle: state, twin: useScoped(first.provider) });
</script>

<template>
  <output>
    <b v-if="state.data">{{ describePart(part, state) }}</b>
    <i v-else>{{ describePart(part, state) }}</i>
  </output>
</template>
