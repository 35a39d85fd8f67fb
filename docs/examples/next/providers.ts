import { Fetch } from "@headwater/http";

export type Book = { id: number; title: string };

// The browser reaches the API through the app's own origin, so that its cookies go along.
const baseUrl = typeof window === "undefined" ? process.env.API_URL : "/api";

export const books = new Fetch<Book[]>({
  id: "books",
  baseUrl,
  url: "/books",
  headers: ({ context }) => ({ cookie: context.cookie }),
});

declare module "@headwater/core" {
  interface Context {
    cookie?: string;
  }
}
