<script>
  import { useRead, useScoped } from "@headwater/svelte";

  const { part } = $props();
  let id = $state(1);
  let least = $state(0);
  const store = useScoped(part.provider).query({ id: 1 });
  const numbers = useRead(() => part.provider.query({ id }), {
    select: (list) => list.filter((number) => number >= least),
  });
  const count = $derived(numbers.data?.length);

  $effect(() => void part.effects.push([id, numbers.data]));
  part.handle = {
    setId: (next) => (id = next),
    setLeast: (next) => (least = next),
    clean: () => store.cleanCache(),
  };
</script>

<output>{JSON.stringify({ count, stored: $store.data })}</output>
