import { onStatus } from "$lib/on-status";
import { bookById } from "@headwater/example-bookshelf/providers";
import { preload } from "@headwater/svelte/kit";
import type { PageLoad } from "./$types";

export const load: PageLoad = (event) =>
  preload(event, { book: bookById(event.params.id) }, { onStatus });
