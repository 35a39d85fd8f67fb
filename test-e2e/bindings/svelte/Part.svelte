<script>
  import { usePages, usePolling, useRead, useScoped, useWrite } from "@headwater/svelte";
  import { describePart } from "../part.js";

  const { part } = $props();
  const provider = () => part.provider;
  const options = () => part.options;
  const kinds = {
    read: () => useRead(provider, options),
    pages: () => usePages(provider, options),
    write: () => useWrite(part.action, options),
  };
  const state = kinds[part.kind ?? "read"]();
  usePolling(
    () => part.interval && provider(),
    () => part.interval,
  );
  Object.assign(part, { handle: state, twin: useScoped(part.provider) });
</script>

<output>
  {#if state.data}<b>{describePart(part, state)}</b>{:else}<i>{describePart(part, state)}</i>{/if}
</output>
