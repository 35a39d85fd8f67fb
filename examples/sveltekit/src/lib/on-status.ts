import { error, redirect } from "@sveltejs/kit";

export const onStatus = {
  401: () => redirect(303, "/login"),
  404: () => error(404, "No such book"),
};
