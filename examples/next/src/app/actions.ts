"use server";

import { books, session } from "@headwater/example-bookshelf/providers";
import { revalidatePath } from "next/cache";
import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { withScope } from "../headwater";

export async function addBook(form: FormData) {
  await withScope((scope) => scope.get(books).create({ title: form.get("title") }));
  revalidatePath("/");
}

export async function logIn(form: FormData) {
  const { token } = await withScope((scope) =>
    scope.get(session).create<{ token: string }>({ user: form.get("name") }),
  );
  (await cookies()).set("session", token, { httpOnly: true, sameSite: "lax" });
  redirect("/");
}

export async function logOut() {
  (await cookies()).delete("session");
  redirect("/login");
}
