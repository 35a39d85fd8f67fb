// #region worker
import { createScope } from "@headwater/core";
import { Fetch } from "@headwater/http";

export const books = new Fetch({
  id: "books",
  url: "https://api.example.com/books",
  headers: ({ context }) => ({
    authorization: `Bearer ${context.token}`,
  }),
});

export default {
  async fetch(request: Request): Promise<Response> {
    const token = request.headers.get("x-token") ?? "";
    const scope = createScope({ context: { token } });
    try {
      return Response.json(await scope.get(books).read());
    } finally {
      scope.dispose();
    }
  },
};
// #endregion
