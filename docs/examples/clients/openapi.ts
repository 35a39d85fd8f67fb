// #region setup
import { openApi } from "@headwater/http/openapi";
import type { paths } from "./library-types";
// #endregion
import type { AnswerOf } from "@headwater/http/openapi";
import { entity, paginate } from "@headwater/core";

export function connect(baseUrl: string, token: () => string) {
  // #region setup
  const api = openApi<paths>({
    id: "api",
    baseUrl,
    headers: () => ({ authorization: `Bearer ${token()}` }),
  });
  // #endregion
  return api;
}

type Api = ReturnType<typeof connect>;

export async function rename(api: Api) {
  // #region calls
  const byAusten = api.get("/books", { query: { authorId: 1 } });
  const book = api.get("/books/{id}", { path: { id: 2 } });
  const { title } = await book.read();

  await api.patch(
    "/books/{id}",
    { path: { id: 2 }, body: { title: `${title}!` } },
    { cleans: [api.all("/books")] },
  );
  // #endregion
  return { byAusten, book };
}

export function lists(api: Api) {
  // #region lists
  const feed = paginate(api.all("/books"), {
    first: { query: { limit: 2 } },
    next: (page, pages) =>
      page.length < 2 ? null : { query: { limit: 2, offset: pages.length * 2 } },
  });
  const books = entity<AnswerOf<paths, "get", "/books/{id}">>({
    key: (book) => book.id,
    in: [api.all("/books"), api.all("/books/{id}")],
  });
  // #endregion
  return { feed, books };
}

export async function add(
  api: Api,
  title: string,
  showErrors: (fields: Record<string, string>) => void,
) {
  // #region error
  try {
    await api.post("/books", { body: { title } });
  } catch (error) {
    if (!api.isError(error, "post", "/books", 422)) throw error;
    showErrors(error.data.fields);
  }
  // #endregion
}

export async function setCover(api: Api, image: File) {
  // #region form
  await api.put("/books/{id}/cover", {
    path: { id: 2 },
    body: { image, width: 600 },
    contentType: "multipart/form-data",
  });
  // #endregion
}

export function loans(baseUrl: string) {
  // #region style
  const api = openApi<paths>({
    baseUrl,
    parameterStyle: ({ name }) => name === "ids" && { style: "form", explode: false }, // ?ids=1,2
  });
  // #endregion
  return api.get("/loans", { query: { ids: [1, 2] }, header: { "X-Branch": "Bath" } });
}
