import { origin, type Scope } from "@headwater/core";
import type { Handle, LoadEvent, RequestEvent, ServerLoadEvent } from "@sveltejs/kit";
import { createHandle, getScope, preload } from "./index";

declare const universal: LoadEvent<{ id: string }, { title: string }>;
declare const server: ServerLoadEvent<{ id: string }>;
declare const action: RequestEvent;
const books = origin(async (): Promise<string[]> => []);

createHandle({ context: ({ cookies }) => (cookies.get("session"), {}) }) satisfies Handle;
[universal, server, action].map(getScope) satisfies Scope[];

void preload(universal, { books }).then((data) => data.books satisfies typeof books);
void preload(server, [books, null], { onStatus: { 404: (error) => error.message } });
void preload(server, books);
// @ts-expect-error A server `load` can't hand providers to the page.
void preload(server, { books });
// @ts-expect-error An id is not a provider.
void preload(universal, ["books"]);
