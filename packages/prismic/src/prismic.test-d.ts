import { Prismic } from "@headwater/prismic";
import type { PrismicDocument, Query } from "@prismicio/client";

type Book = PrismicDocument<{ title: string }, "book">;

const cms = new Prismic({ url: "/api/v2", lang: "fr-fr" });
export const documents: PrismicDocument[] = await cms.query({ tags: ["novel"], own: 1 }).read();
export const books: Book[] = await cms.query<Book[]>({ documentType: "book" }).read();
export const pages: number = (await new Prismic<Query>({ fullResponse: true }).read()).total_pages;

// @ts-expect-error A page is a number.
cms.query({ page: "two" });
// @ts-expect-error There is no such option.
new Prismic({ token: "secret" });
// @ts-expect-error It is read-only.
cms.update({});
