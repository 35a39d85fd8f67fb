import { books } from "@headwater/example-bookshelf/providers";
import { getScope } from "@headwater/svelte/kit";
import type { Actions } from "./$types";

// #region action
export const actions: Actions = {
  async add(event) {
    const title = (await event.request.formData()).get("title");
    await getScope(event).get(books).create({ title });
  },
};
// #endregion
