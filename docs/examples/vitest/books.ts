import { Fetch } from "@headwater/http";

export const books = new Fetch<{ title: string }[]>({ id: "books", url: "/books" });
