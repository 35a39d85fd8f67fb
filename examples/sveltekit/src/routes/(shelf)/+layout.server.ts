import { onStatus } from "$lib/on-status";
import { me } from "@headwater/example-bookshelf/providers";
import { preload } from "@headwater/svelte/kit";
import type { LayoutServerLoad } from "./$types";

// #region load
export const load: LayoutServerLoad = (event) => preload(event, [me], { onStatus });
// #endregion
