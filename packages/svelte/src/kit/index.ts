// `@headwater/svelte/kit`. It imports only types from SvelteKit, so it also loads outside Vite.
export { createHandle, type HandleOptions } from "./handle";
export { preload, type PreloadOptions } from "./preload";
export { getScope, type ServerEvent, type UniversalEvent } from "./request";
export { type PageState, setPage } from "./set-page";
export type { StatusHandlers } from "@headwater/core/binding";
