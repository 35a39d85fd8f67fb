<script lang="ts">
  import "@headwater/example-bookshelf/styles.css";
  // #region setup
  import { page } from "$app/state";
  import { setPage } from "@headwater/svelte/kit";

  setPage(page);
  // #endregion

  const { children } = $props();
</script>

<main>{@render children()}</main>
