"use server";

import { revalidatePath } from "next/cache";
import { withScope } from "../headwater";
import { books } from "../providers";

export async function addBook(form: FormData) {
  await withScope((scope) => scope.get(books).create({ title: form.get("title") }));
  revalidatePath("/");
}
