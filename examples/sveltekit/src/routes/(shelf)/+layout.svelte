<script lang="ts">
  import { enhance } from "$app/forms";
  import { me } from "@headwater/example-bookshelf/providers";
  import { useRead } from "@headwater/svelte";

  const { children } = $props();
  const account = useRead(me);
</script>

<header>
  <h1><a href="/">Bookshelf</a></h1>
  <p>Signed in as {account.data?.user}</p>
  <form method="POST" action="/login?/out" use:enhance><button>Log out</button></form>
</header>
{@render children()}
