import { type DataOf, paginate } from "@headwater/core";
import { openApi } from "@headwater/http/openapi";
import { useRead } from "@headwater/react";
import type { components, paths } from "./library-types";
import { typeOf } from "./type-of";

type Book = components["schemas"]["Book"];
const api = openApi<paths>({
  id: "api",
  staleTime: 1,
  headers: ({ query }) => ({ a: `${query.path?.id}` }),
});
const path = { id: 2 };

typeOf(api.get("/books").read()).is<Promise<Book[]>>(true);
typeOf(api.get("/books/{id}", { path }).read()).is<Promise<Book>>(true);
typeOf(useRead(api.get("/books", { query: { authorId: 1 } })).data).is<Book[] | undefined>(true);
typeOf(api.post("/books", { body: { title: "Emma" } })).is<Promise<Book>>(true);
typeOf(api.delete("/books/{id}", { path })).is<Promise<"">>(true);
const all = api.all("/books/{id}");
typeOf({} as DataOf<typeof all>).is<Book>(true);
all.config({ retries: 0, staleTime: 1000 });

api.patch(
  "/books/{id}",
  { path, body: {} },
  {
    confirm: (edit, answer) => edit(api.get("/books/{id}", { path }), () => answer),
    optimistic: (edit) =>
      edit.each(api.all("/books"), (list, { query }) => list.slice(0, query?.limit)),
  },
);

// @ts-expect-error no such path
api.get("/boks");
// @ts-expect-error the path has no PUT
api.put("/books", {});
// @ts-expect-error nor has this one a GET
api.all("/books/{id}/cover");
// @ts-expect-error the id is required
api.get("/books/{id}");
// @ts-expect-error and it is a number
api.get("/books/{id}", { path: { id: "2" } });
// @ts-expect-error no such parameter
api.get("/books", { query: { author: 1 } });
// @ts-expect-error the path has no parameters
api.get("/books", { path });
// @ts-expect-error the body is required
api.post("/books", {});
// @ts-expect-error and so is its title
api.post("/books", { body: { authorId: 1 } });
// @ts-expect-error no such field
api.patch("/books/{id}", { path, body: { titel: "Emma" } });
// @ts-expect-error this operation takes no body
api.delete("/books/{id}", { path, body: {} });

// A required header must be given, but for a credential, which must not.
const query = { ids: [1] };
api.get("/loans", { query, header: { "X-Branch": "Bath" } });
// @ts-expect-error the branch is required
api.get("/loans", { query });
// @ts-expect-error it belongs in the option `headers`
api.get("/loans", { query, header: { "X-Branch": "Bath", Authorization: "a" } });

// Any body but plain JSON says what it is.
const image = new Blob();
api.put("/books/{id}/cover", { path, body: { image }, contentType: "multipart/form-data" });
api.put("/books/{id}/cover", { path, body: new FormData() });
// @ts-expect-error it would be sent as JSON
api.put("/books/{id}/cover", { path, body: { image } });
api.put("/books/{id}/cover", {
  path,
  // @ts-expect-error a file is no number
  body: { image, width: image },
  contentType: "multipart/form-data",
});

// An error's body is that of its status, else of its range, else the default.
declare const error: unknown;
if (api.isError(error, "post", "/books", 422)) error.data.fields.title?.trim();
if (api.isError(error, "post", "/books", 500)) typeOf(error.data).is<{ message: string }>(true);
if (api.isError(error, "get", "/books/{id}", 404)) typeOf(error.data).is<{ message: string }>(true);
if (api.isError(error, "get", "/books/{id}", 500)) typeOf(error.data).is<unknown>(true);

// @ts-expect-error a page's query is checked too
paginate(api.all("/books"), { next: () => ({ query: { offset: "2" } }) });
