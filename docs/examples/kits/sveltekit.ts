import { createHandle } from "@headwater/svelte/kit";

// #region context
export const handle = createHandle({ context: ({ cookies }) => ({ token: cookies.get("token") }) });
// #endregion
