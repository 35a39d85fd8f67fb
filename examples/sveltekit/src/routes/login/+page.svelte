<script lang="ts">
  import { enhance } from "$app/forms";
  // #region reset
  import { providers } from "@headwater/core";
  import { onMount } from "svelte";

  onMount(() => providers.reset());
  // #endregion
</script>

<h1>Log in</h1>
<form method="POST" action="/login?/in" use:enhance>
  <label>Name <input name="user" required /></label>
  <button>Log in</button>
</form>
