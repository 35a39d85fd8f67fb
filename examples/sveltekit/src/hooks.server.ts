import { createHandle } from "@headwater/svelte/kit";

export const handle = createHandle();
