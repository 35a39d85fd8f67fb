import { session } from "@headwater/example-bookshelf/providers";
import { getScope } from "@headwater/svelte/kit";
import { redirect } from "@sveltejs/kit";
import type { Actions } from "./$types";

// The example is served over plain HTTP.
const COOKIE = { path: "/", secure: false };

export const actions: Actions = {
  async in(event) {
    const user = (await event.request.formData()).get("user");
    const { token } = (await getScope(event).get(session).create({ user })) as { token: string };
    event.cookies.set("session", token, COOKIE);
    redirect(303, "/");
  },
  out({ cookies }) {
    cookies.delete("session", COOKIE);
    redirect(303, "/login");
  },
};
